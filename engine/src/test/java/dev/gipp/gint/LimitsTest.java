package dev.gipp.gint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.project.Backend;
import dev.gipp.project.Document;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Document plane(double side, Resolution resolution) {
        Document document = Bakes.document(Bakes.object("Plane", mesh -> mesh.floor(0, 0, side, side, 0)));
        return document.withSettings(document.settings().withResolution(resolution));
    }

    @Test
    void gridOf8192SquaredIsWithinTheLimits() {
        Grid grid = GridChoice.over(
                Level.of(List.of(Props.FLOOR)),
                new Bounds(Vec3.ZERO, new Vec3(819.2, 0, 819.2)),
                new Resolution.Cell(0.1));
        assertThat(grid.columns()).isEqualTo(8192 * 8192);
    }

    @Test
    void tooManyColumnsAreRefusedWithACellAndBoundsThatFit() {
        assertThatThrownBy(() -> Bakes.map(plane(2000, new Resolution.Cell(0.01))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("200,000 x 200,000", "--cell 0.5,", "--bounds 0,0,0:40,0,40");
    }

    @Test
    void bakeThatCannotFitInMemoryIsRefusedBeforeItStarts() {
        Document tower = Bakes.document(Bakes.object("Tower", mesh -> {
            IntStream.range(0, 250).forEach(storey -> mesh.floor(0, 0, 400, 400, 3 * storey));
            return mesh;
        }));
        assertThatThrownBy(() -> Bakes.map(tower))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("MB of memory", "--cell");
    }

    @Test
    void vastLevelGetsACoarserCellAndAWarning() {
        Level level = Level.of(List.of(
                Props.FLOOR,
                Props.stairs(3, 0.2, 1, 1),
                Bakes.object("Stray", mesh -> mesh.floor(2040, 2040, 2044, 2044, 0))));
        assertThat(GridChoice.over(level, null, new Resolution.Automatic()).cell())
                .isEqualTo(0.5);
        assertThat(GridChoice.coarseningWarning(level, null, new Resolution.Automatic(), Agent.DEFAULT)
                        .orElseThrow())
                .contains("0.5 m", "Doors narrower than 1.48 m", "--bounds -4,0,-2:396,1,398");
    }

    @Test
    void doorOfTheWidthThatTheWarningPromisesIsOpen() {
        for (int angle = 0; angle < 90; angle += 3) {
            Transform turn = Transform.yaw(angle);
            Document document = Bakes.document(
                            Props.FLOOR.moved(turn),
                            Props.wallWithDoor(1.5, 1.48).moved(turn))
                    .withGoals(List.of(turn.apply(Props.EAST)))
                    .withAgents(List.of(turn.apply(Props.WEST)));
            assertThat(Bakes.on(Backend.CPU)
                            .update(document.withSettings(document.settings().withResolution(new Resolution.Cell(0.5))))
                            .lines())
                    .as("%d degrees", angle)
                    .hasSize(1);
        }
    }

    @Test
    void columnWithTooManySurfacesAndAgentOfTooManyCellsAreRefused() {
        Document stack = Bakes.document(Bakes.object("Stack", mesh -> {
            IntStream.range(0, 256).forEach(storey -> mesh.floor(0, 0, 1, 1, storey));
            return mesh;
        }));
        assertThatThrownBy(() -> Bakes.map(stack)).hasMessageContainingAll("256 surfaces", "--bounds");
        assertThatThrownBy(() -> Bakes.map(plane(1, new Resolution.Cell(0.001))))
                .hasMessageContainingAll("--radius", "--cell 0.0015");
    }
}
