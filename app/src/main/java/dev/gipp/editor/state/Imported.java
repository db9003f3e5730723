package dev.gipp.editor.state;

import dev.gipp.core.Bounds;
import dev.gipp.document.ObjectIndex;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.importer.LevelImporter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A level as it was read.
 *
 * @param objects null for a map that is baked already
 */
public record Imported(
        Path file,
        ImportOptions options,
        Source source,
        @Nullable ObjectIndex objects,
        Bounds bounds,
        FileStamp stamp) {
    /** The stamp is taken first, so that a change during the import is noticed afterwards. */
    static Imported read(Path file, ImportOptions options) {
        FileStamp stamp = FileStamp.of(LevelImporter.filesOf(file));
        Source source = Source.open(file, options);
        return source instanceof Source.Geometry geometry
                ? new Imported(
                        file,
                        options,
                        source,
                        new ObjectIndex(geometry.level()),
                        geometry.level().bounds(),
                        stamp)
                : new Imported(
                        file,
                        options,
                        source,
                        null,
                        ((Source.Baked) source).map().bounds(),
                        stamp);
    }

    boolean isFor(Project project) {
        return file.equals(project.level()) && options.equals(project.importOptions());
    }
}
