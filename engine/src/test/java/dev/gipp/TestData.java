package dev.gipp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.level.ImportOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Other people's levels and benchmarks. Without GIPP_TEST_DATA, the tests that need them are skipped. */
public final class TestData {
    public static final List<String> GRIDS = List.of(
            "32room_000", "8room_000", "Berlin_0_512", "Paris_0_1024", "maze512-2-0", "maze512-32-0", "random512-10-0");

    private TestData() {}

    public static Path file(String name) {
        String folder = System.getenv("GIPP_TEST_DATA");
        assumeTrue(folder != null, "GIPP_TEST_DATA is not set");
        return Path.of(folder, name);
    }

    public static Document document(String name) {
        return Document.of(Source.open(file(name), ImportOptions.DEFAULT));
    }

    /** The tab-separated fields of each line. */
    public static List<String[]> table(String name) {
        try {
            return Files.readAllLines(file(name)).stream()
                    .map(line -> line.split("\t", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
