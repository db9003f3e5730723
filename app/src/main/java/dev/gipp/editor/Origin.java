package dev.gipp.editor;

import dev.gipp.level.ImportOptions;
import dev.gipp.project.Document;
import dev.gipp.project.Source;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Where the open level came from, so that it can be imported again with other options.
 *
 * @param file the file, or a sample's bare name
 */
record Origin(Path file, ImportOptions options, Function<ImportOptions, Document> reader) {
    static Origin of(Path file) {
        return new Origin(
                file.toAbsolutePath(), ImportOptions.DEFAULT, options -> Document.of(Source.open(file, options)));
    }

    static Origin of(Sample sample) {
        return new Origin(Path.of(sample.fileName()), ImportOptions.DEFAULT, sample::open);
    }

    Origin withOptions(ImportOptions other) {
        return new Origin(file, other, reader);
    }

    Document read() {
        return reader.apply(options);
    }

    String name() {
        return String.valueOf(file.getFileName());
    }
}
