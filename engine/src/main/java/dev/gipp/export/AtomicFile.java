package dev.gipp.export;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Cancellation;
import dev.gipp.core.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Writes a file so that a failure or a kill leaves the old one whole. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Puts one file in another's place, at once. */
    interface Renamer {
        void rename(Path from, Path to) throws IOException;
    }

    /** Windows refuses a rename while a virus scanner or an importer has the file open. In all, these are 2.55 s. */
    private static final List<Integer> PAUSES_IN_MILLISECONDS = List.of(10, 20, 40, 80, 160, 320, 640, 1280);

    private AtomicFile() {}

    /** Creates the folder if it is missing. Throws an {@link InputException} that names the file if anything fails. */
    public static void write(Path file, Content content) {
        write(file, content, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    static void write(Path file, Content content, Renamer renamer) {
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "it is a folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new FileSystemException(
                        file.toString(), null, "it is a device or a pipe, which would be replaced");
            }
            // Version control marks a file read-only until it is checked out, and a rename would not notice.
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new FileSystemException(file.toString(), null, "it is read-only");
            }
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            TemporaryFile.clearAbandoned(folder);
            replace(target, folder, content, renamer);
        } catch (IOException e) {
            // An interrupt closes the channel, which is no fault of the file.
            Cancellation.check();
            throw new InputException(
                    file + ": The file cannot be written (" + causeOf(e) + "). Choose another place.", e);
        }
    }

    private static void replace(Path target, Path folder, Content content, Renamer renamer) throws IOException {
        try (TemporaryFile temporary = TemporaryFile.in(folder)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(temporary.channel()), 1 << 16);
            content.writeTo(out);
            out.flush();
            temporary.channel().force(false);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary.path(), Files.getPosixFilePermissions(target));
            }
            renamePatiently(temporary.path(), target, renamer);
        }
    }

    private static void renamePatiently(Path from, Path to, Renamer renamer) throws IOException {
        for (Iterator<Integer> pauses = PAUSES_IN_MILLISECONDS.iterator(); ; ) {
            try {
                renamer.rename(from, to);
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException e) {
                throw e;
            } catch (FileSystemException e) {
                if (!pauses.hasNext()) {
                    throw new InputException(
                            to + ": The file is in use, and cannot be replaced (" + causeOf(e)
                                    + "). Close it in the other program, and try again.",
                            e);
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pauses.next()));
                Cancellation.check();
            }
        }
    }

    private static String causeOf(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileSystemException failure) {
            return Objects.requireNonNullElse(failure.getReason(), "its folder cannot be made");
        }
        return String.valueOf(e.getMessage());
    }
}
