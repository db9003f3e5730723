package dev.gipp.core;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/**
 * Loads LWJGL's libraries one process at a time. It unpacks them on first use into a folder that a user's processes share,
 * and a process that maps a library while another writes it crashes.
 */
public final class NativeLibraries {
    private static final Set<Class<?>> LOADED = new HashSet<>();

    private NativeLibraries() {}

    /** Loads the library behind a class of bindings, or throws the {@link LinkageError} that its first use would. */
    public static synchronized void load(Class<?> bindings) {
        if (LOADED.contains(bindings)) {
            return;
        }
        String name =
                "gipp-" + Integer.toHexString(System.getProperty("user.name").hashCode()) + ".lock";
        try (FileChannel turn = FileChannel.open(
                Path.of(System.getProperty("java.io.tmpdir"), name),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS)) {
            turn.lock();
            initialise(bindings);
        } catch (IOException e) {
            // Where the folder cannot be written, LWJGL finds another, and a lone process is safe anyway.
            initialise(bindings);
        }
        LOADED.add(bindings);
    }

    private static void initialise(Class<?> bindings) {
        try {
            Class.forName(bindings.getName(), true, bindings.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(bindings.getName(), e);
        }
    }
}
