package dev.gipp.editor.state;

import dev.gipp.core.InputException;
import dev.gipp.document.Project;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.export.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work on disk. Each running editor holds a lock on its own, which the system frees when the
 * process dies; so a copy that is not locked was left by a crash. For one thread.
 */
final class Recovery {
    /**
     * Work that a crash left behind.
     *
     * @param savedAs the project file that it belongs to, if it had one
     */
    record Left(Path copy, Project project, @Nullable Path savedAs) {}

    private final Path folder;
    private final Path own;
    private @Nullable FileChannel lock;

    Recovery(Path folder) {
        this.folder = folder;
        this.own = folder.resolve(UUID.randomUUID() + ".gipp");
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(copy.getFileName() + ending);
    }

    void keep(Project project, @Nullable Path savedAs) {
        try {
            if (lock == null) {
                Files.createDirectories(folder);
                lock = FileChannel.open(beside(own, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
        } catch (IOException e) {
            throw new InputException(folder + " cannot be written.", e);
        }
        AtomicFile.write(
                beside(own, ".name"),
                out -> out.write(Objects.toString(savedAs, "").getBytes(StandardCharsets.UTF_8)));
        ProjectFile.write(project, own);
    }

    void forgetOwn() {
        try {
            if (lock != null) {
                lock.close();
                lock = null;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        forget(own);
    }

    /** What cannot be deleted is offered again, which does no harm. */
    static void forget(Path copy) {
        Stream.of("", ".name", ".lock")
                .forEach(ending -> beside(copy, ending).toFile().delete());
    }

    /** The newest work that no running editor owns. */
    Optional<Left> find() {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .map(File::toPath)
                .filter(copy -> ProjectFile.isOne(copy) && !copy.equals(own))
                .flatMap(copy -> readIfLeft(copy).stream())
                .findFirst();
    }

    private static Optional<Left> readIfLeft(Path copy) {
        try (FileChannel channel =
                FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            String name = Files.readString(beside(copy, ".name"));
            return channel.tryLock() == null
                    ? Optional.empty()
                    : Optional.of(new Left(copy, ProjectFile.read(copy), name.isEmpty() ? null : Path.of(name)));
        } catch (IOException | InputException | OverlappingFileLockException e) {
            return Optional.empty();
        }
    }
}
