package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.level.importer.LevelImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that no export may replace: the level, what it refers to, and the other inputs. */
public final class Originals {
    private final List<Path> files;

    private Originals(List<Path> files) {
        this.files = files;
    }

    public static Originals of(Project project, List<Path> otherInputs) {
        return new Originals(Lists.concat(LevelImporter.filesOf(project.level()), otherInputs));
    }

    /** Refuses an output that is one of them, under any name. */
    public void requireOther(Path output) {
        try {
            for (Path input : files) {
                if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                    throw new InputException(
                            output
                                    + ": This is the input, or a part of it, which an export never replaces. Choose another name.");
                }
            }
        } catch (IOException e) {
            throw new InputException(output + ": The file cannot be examined: " + e.getMessage(), e);
        }
    }
}
