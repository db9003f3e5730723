package dev.gipp.export;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file that is written before it takes another's place. Its writer holds a lock on it, which the system drops
 * when a process is killed; so a file with no lock has been abandoned.
 */
record TemporaryFile(Path path, FileChannel channel) implements Closeable {
    private static final String PREFIX = ".gipp-";
    private static final String SUFFIX = ".tmp";

    /** Where a file system has no locks, a file counts as abandoned at this age. */
    private static final Duration SURELY_ABANDONED = Duration.ofDays(1);

    /** The names of this process's own. They must not even be opened, since closing any channel drops a file's lock. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    static TemporaryFile in(Path folder) throws IOException {
        while (true) {
            TemporaryFile file = create(folder.resolve(PREFIX + UUID.randomUUID() + SUFFIX));
            // Another process may have cleared it in the moment before the lock.
            if (file.lock() && Files.exists(file.path)) {
                return file;
            }
            file.close();
        }
    }

    private static TemporaryFile create(Path path) throws IOException {
        OWN.add(nameOf(path));
        try {
            return new TemporaryFile(
                    path, FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
        } catch (IOException e) {
            OWN.remove(nameOf(path));
            throw e;
        }
    }

    /** Returns false if another process has the lock. */
    private boolean lock() {
        try {
            return lockOf(channel) != null;
        } catch (IOException noLocksHere) {
            return true;
        }
    }

    /** A byte far past the end, since Windows would keep an importer from reading a locked one. */
    private static @Nullable FileLock lockOf(FileChannel channel) throws IOException {
        return channel.tryLock(Long.MAX_VALUE - 1, 1, false);
    }

    /** Deletes what killed processes have left in a folder, as far as it can. */
    static synchronized void clearAbandoned(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path file : files) {
                if (!OWN.contains(nameOf(file)) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    clearIfAbandoned(file);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // Tidying is no reason to fail an export.
        }
    }

    private static void clearIfAbandoned(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            if (lockOf(channel) != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException e) {
            if (file.toFile().lastModified() < System.currentTimeMillis() - SURELY_ABANDONED.toMillis()) {
                file.toFile().delete();
            }
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** Deletes the file, unless it has been renamed. */
    @Override
    public void close() throws IOException {
        try {
            channel.close();
            Files.deleteIfExists(path);
        } finally {
            OWN.remove(nameOf(path));
        }
    }
}
