package dev.gipp.project;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Vec3;
import dev.gipp.export.MapPicture;
import dev.gipp.export.MapView;
import dev.gipp.export.NavMapWriter;
import dev.gipp.export.PngWriter;
import dev.gipp.navmap.Grid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes an outcome in the format that a file's extension names. */
public final class Exporter {
    private static final List<String> EXTENSIONS = List.of("navmap", "png");

    private Exporter() {}

    /** Refuses a file of an unknown format, and the input itself. It is cheap, so callers ask before they bake. */
    public static void check(Path file, Path input) {
        requireKnownFormat(file);
        requireOther(file, input);
    }

    /** Refuses to write over an input. */
    public static void requireOther(Path file, Path input) {
        try {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException(
                        file + ": This is the input, which an export never replaces. Choose another name.");
            }
        } catch (IOException e) {
            throw new InputException(file + ": The file cannot be examined: " + e.getMessage(), e);
        }
    }

    private static void requireKnownFormat(Path file) {
        if (!EXTENSIONS.contains(InputFiles.extension(file))) {
            throw new InputException(file + ": The extension names no format that can be exported. Use ."
                    + String.join(" or .", EXTENSIONS) + ".");
        }
    }

    /**
     * Writes the file, or leaves the old one as it was.
     *
     * @param view what a picture shows
     * @param floor the floor in a picture, or {@link Slice#ALL_FLOORS}
     */
    public static void write(Outcome outcome, Path file, MapView view, int floor) {
        write(outcome, file, view, floor, List.of());
    }

    /** The same, with the outlines of polygons drawn in a picture. */
    public static void write(Outcome outcome, Path file, MapView view, int floor, List<List<Vec3>> outlines) {
        requireKnownFormat(file);
        if (InputFiles.extension(file).equals("png")) {
            PngWriter.write(
                    new MapPicture(outcome.map(), outcome.field(), view, floor, Grid.MAX_SIDE),
                    outlines,
                    outcome.lines(),
                    file);
        } else {
            NavMapWriter.write(outcome.map(), file);
        }
    }
}
