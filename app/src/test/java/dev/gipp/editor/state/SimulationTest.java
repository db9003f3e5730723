package dev.gipp.editor.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.cli.Run;
import dev.gipp.crowd.AgentState;
import dev.gipp.document.Backend;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    @ParameterizedTest
    @ValueSource(strings = {"halos", "opm", "hna"})
    void editorAndCommandLineGiveEachAgentOfAProjectTheSameTime(String solver, @TempDir Path folder)
            throws IOException {
        Path project = folder.resolve("a.gipp");
        String scene = " --cell 0.2 --backend cpu --goal 0,0,3 --from -8,0,21 --from -7,0,21 --from -8,0,20";
        assertThat(Run.of("bake CASTLE --solver % --out %" + scene, solver, project)
                        .exit())
                .isZero();
        JsonNode expected = Run.of("simulate % --json", project).json().get("perAgent");
        try (FrameMaker maker = new FrameMaker(Backend.CPU)) {
            Request request = new Request(
                    Workspace.open(ProjectFile.read(project)),
                    MapView.WALKABLE,
                    Slice.ALL_FLOORS,
                    ViewData.ALL_LAYERS,
                    null,
                    null,
                    Sight.HD);
            Simulation simulation = new Simulation(maker.exact(request), null);
            simulation.advance(60);
            List<AgentState> agents = simulation.moment(false).agents();
            assertThat(agents).hasSize(3).allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
            for (int i = 0; i < agents.size(); i++) {
                assertThat(agents.get(i).time())
                        .isCloseTo(expected.get(i).get("seconds").asDouble(), within(1e-5));
            }
        }
    }
}
