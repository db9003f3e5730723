package dev.gipp.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.document.Backend;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class JumpComparisonTest {
    static final List<String> LEVELS = JumpComparison.LEVELS;

    @ParameterizedTest
    @FieldSource("LEVELS")
    void whatRecast4jJoinsWeJoinUnlessItsBodyGoesThroughTheLevel(String file) {
        String data = System.getenv("GIPP_TEST_DATA");
        assumeTrue(data != null, "GIPP_TEST_DATA is not set");
        Level level = SharedLevels.read(Path.of(data), file);
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            NavMap map = pipeline.map(JumpComparison.documentOf(level));
            JumpComparison.Result result =
                    JumpComparison.compare(level, map, new Recast4jLinks(level, map, JumpComparison.MOVES).build());
            assertThat(result.missed()).isEmpty();
            assertThat(result.joined()).isPositive();
        }
    }
}
