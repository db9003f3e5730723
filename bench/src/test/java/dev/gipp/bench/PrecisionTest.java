package dev.gipp.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.document.Backend;
import dev.gipp.document.Solver;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PrecisionTest {
    @Test
    void everyAgentArrivesAtACoarseAndAFineResolution() {
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            Precision experiment = new Precision(pipeline, Path.of("../samples/city.glb"));
            for (int resolution : new int[] {256, 1440}) {
                assertThat(Stream.of(Solver.HALOS, Solver.OPM)
                                .map(solver ->
                                        experiment.run(resolution, solver).arrived()))
                        .containsOnly(Precision.AGENTS);
            }
        }
    }
}
