package dev.gipp.gint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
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
        Grid grid =
                GridChoice.over(new Bounds(Vec3.ZERO, new Vec3(819.2, 0, 819.2)), false, 0, new Resolution.Cell(0.1));
        assertThat(grid.columns()).isEqualTo(8192 * 8192);
    }

    @Test
    void tooManyColumnsAreRefusedWithACellAndBoundsThatFit() {
        assertThatThrownBy(() -> Bakes.map(plane(2000, new Resolution.Cell(0.01))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("200,000 x 200,000", "--cell 0.5,", "--bounds 980,0,980:1020,0,1020");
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
        Bounds region = new Bounds(Vec3.ZERO, new Vec3(2048, 20, 2048));
        assertThat(GridChoice.over(region, false, 0, new Resolution.Automatic()).cell())
                .isEqualTo(0.5);
        assertThat(GridChoice.coarseningWarning(region, new Resolution.Automatic(), Agent.DEFAULT)
                        .orElseThrow())
                .contains("0.5 m", "Doors narrower than 1.48 m", "--bounds");
    }

    @Test
    void doorOfTheWidthThatTheWarningPromisesIsOpen() {
        for (int angle = 0; angle < 90; angle += 3) {
            Transform turn = Transform.yaw(angle);
            Document document = Bakes.document(
                            Shapes.FLOOR.moved(turn),
                            Shapes.wallWithDoor(1.5, 1.48).moved(turn))
                    .withGoals(List.of(turn.apply(Shapes.EAST)))
                    .withAgents(List.of(turn.apply(Shapes.WEST)));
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
