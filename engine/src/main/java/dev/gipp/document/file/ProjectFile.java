package dev.gipp.document.file;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Text;
import dev.gipp.document.Project;
import dev.gipp.export.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes .gipp files, which docs/projects.md describes. */
public final class ProjectFile {
    public static final String EXTENSION = "gipp";
    static final String FORMAT = "gipp-project";
    static final int VERSION = 1;
    private static final int MAX_BYTES = 100_000_000;
    private static final Pattern VERSION_FIELD = Pattern.compile("\"version\"\\s*:\\s*(\\d+)");

    private ProjectFile() {}

    /** Whether the file's name says that it holds a project. */
    public static boolean isOne(Path file) {
        return InputFiles.extension(file).equals(EXTENSION);
    }

    /** Reads the project but not its level, or throws an {@link InputException} that names the line and the field. */
    public static Project read(Path file) {
        return InputFiles.parse(file, bytes -> read(bytes, folderOf(file)));
    }

    static Project read(byte[] bytes, Path folder) {
        InputException.requireRange("size of a project in bytes", bytes.length, 0, MAX_BYTES);
        return JsonField.read(Text.decode(bytes), new ProjectReader(folder)::read);
    }

    /** Writes the project, or leaves the old file as it was. It never replaces a project of a newer version. */
    public static void write(Project project, Path file) {
        byte[] bytes = bytesFor(project, file);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** The same, but first copies a different project that is there to a .bak file, which it returns. */
    public static Optional<Path> replace(Project project, Path file) {
        byte[] bytes = bytesFor(project, file);
        Optional<Path> backup = Optional.empty();
        if (Files.isRegularFile(file)
                && file.toFile().length() > 0
                && !InputFiles.parse(file, old -> Arrays.equals(old, bytes))) {
            backup = Optional.of(file.resolveSibling(file.getFileName() + ".bak"));
            AtomicFile.write(backup.get(), out -> Files.copy(file, out));
        }
        AtomicFile.write(file, out -> out.write(bytes));
        return backup;
    }

    private static byte[] bytesFor(Project project, Path file) {
        if (!isOne(file)) {
            throw new InputException(file + ": A project's name must end in .gipp.");
        }
        if (isNewer(file)) {
            throw new InputException(
                    file + ": A newer GIPP Studio saved this project, so it is left as it is. Choose another name.");
        }
        return JsonLayout.of(ProjectWriter.write(project, folderOf(file))).getBytes(StandardCharsets.UTF_8);
    }

    private static boolean isNewer(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            Matcher version = VERSION_FIELD.matcher(Text.decode(in.readNBytes(MAX_BYTES)));
            return version.find() && Double.parseDouble(version.group(1)) > VERSION;
        } catch (IOException e) {
            throw new InputException(
                    file + ": The old file cannot be read, so it is left as it is. Choose another name.", e);
        }
    }

    /** The folder with its symbolic links followed, since that is where the system takes ".." from. */
    static Path folderOf(Path file) {
        return InputFiles.resolved(
                Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath()));
    }
}
