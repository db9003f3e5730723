package dev.gipp.core;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;

/** Reads the user's files, and turns the ordinary ways in which that fails into plain messages. */
public final class InputFiles {
    /** The largest file that is read. */
    public static final long MAX_BYTES = 2_000_000_000L;

    private static final byte[] LFS_POINTER = "version https://git-lfs".getBytes(StandardCharsets.US_ASCII);
    private static final int COPIES_WHILE_PARSING = 3;

    private InputFiles() {}

    /** Reads a file and parses it. Every complaint from either step starts with the file's name. */
    public static <T> T parse(Path file, Function<byte[], T> parser) {
        try {
            return parser.apply(read(file));
        } catch (InputException e) {
            throw e.at(file.toString());
        }
    }

    /** The extension in lower case, without its dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The absolute path, with the symbolic links followed in as much of it as exists. */
    public static Path resolved(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : resolved(parent)
                            .resolve(requireNonNull(absolute.getFileName()))
                            .normalize();
        }
    }

    public static boolean startsWith(byte[] bytes, byte[] prefix) {
        return bytes.length >= prefix.length && Arrays.equals(bytes, 0, prefix.length, prefix, 0, prefix.length);
    }

    private static byte[] read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException("This is a folder. Name a file in it.");
            }
            long size = Files.size(file);
            if (size > MAX_BYTES) {
                throw new InputException("The file has " + Numbers.grouped(size) + " bytes, over the limit of "
                        + Numbers.grouped(MAX_BYTES) + ". Export it without textures, or in parts.");
            }
            Memory.require(
                    size * COPIES_WHILE_PARSING, "Reading the file", () -> Message.of("Export it without textures"));
            return checked(Files.isRegularFile(file) ? Files.readAllBytes(file) : readPipe(file));
        } catch (NoSuchFileException e) {
            throw new InputException("There is no such file. Check the name and the folder.", e);
        } catch (AccessDeniedException e) {
            throw new InputException("You have no permission to read the file.", e);
        } catch (IOException e) {
            throw new InputException("The file cannot be read: " + e.getMessage(), e);
        }
    }

    private static byte[] readPipe(Path file) throws IOException {
        int limit = 1 << 28;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit);
            if (bytes.length == limit) {
                throw new InputException("A pipe or device may deliver 256 MiB at most. Save the data to a file.");
            }
            return bytes;
        }
    }

    private static byte[] checked(byte[] bytes) {
        if (bytes.length == 0) {
            throw new InputException("The file is empty. Export or copy it again.");
        }
        if (startsWith(bytes, LFS_POINTER)) {
            throw new InputException("This is a Git LFS pointer, not the file itself. Run git lfs pull.");
        }
        return bytes;
    }
}
