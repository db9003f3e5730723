package dev.gipp.document;

import dev.gipp.core.InputFiles;
import dev.gipp.core.Progress;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.navmap.NavMap;
import java.nio.file.Path;

/** What a document is about: geometry to bake, or a map that is baked already. */
public sealed interface Source {
    /** A level from a model file or a grid map. */
    record Geometry(Level level) implements Source {}

    /** A map from a .navmap file. Bake settings do not apply to it, apart from links and the points to keep reachable. */
    record Baked(NavMap map) implements Source {}

    /** Reads a file of any kind that can be an input, or throws an {@link InputException} that says why not. */
    static Source open(Path file, ImportOptions options) {
        Progress.begin("Reading " + file.getFileName());
        return isBaked(file) ? new Baked(NavMapReader.read(file)) : new Geometry(LevelImporter.read(file, options));
    }

    /** Whether the file's name says that it holds a baked map. */
    static boolean isBaked(Path file) {
        return InputFiles.extension(file).equals("navmap");
    }
}
