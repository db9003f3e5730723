package dev.gipp.export;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Cancellation;
import dev.gipp.core.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.UUID;

/** Writes a file so that a failure or a kill leaves the old one whole. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Creates the folder if it is missing. Throws an {@link InputException} that names the file if anything fails. */
    public static void write(Path file, Content content) {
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
            replace(target, folder.resolve(".gipp-" + UUID.randomUUID() + ".tmp"), content);
        } catch (IOException e) {
            // An interrupt closes the channel, which is no fault of the file.
            Cancellation.check();
            throw new InputException(
                    file + ": The file cannot be written (" + causeOf(e) + "). Choose another place.", e);
        }
    }

    private static void replace(Path target, Path temporary, Content content) throws IOException {
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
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
