package dev.gipp.gint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.file.Workspace;
import dev.gipp.gint.raster.GridChoice;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.Level;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.pipeline.Bake;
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
                GridChoice.over(new Bounds(Vec3.ZERO, new Vec3(819.2, 0, 819.2)), true, 0, new Resolution.Cell(0.1));
        assertThat(grid.columns()).isEqualTo(8192 * 8192);
    }

    @Test
    void tooManyColumnsAreRefusedWithACellThatFits() {
        assertThatThrownBy(() -> Bakes.map(plane(2000, new Resolution.Cell(0.01))))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("200,000 x 200,000", "a cell size of 0.5 m,", "bounds");
    }

    @Test
    void bakeThatCannotFitInMemoryIsRefusedBeforeItStarts() {
        Document tower = Bakes.document(Bakes.object("Tower", mesh -> {
            IntStream.range(0, 250).forEach(storey -> mesh.floor(0, 0, 400, 400, 3 * storey));
            return mesh;
        }));
        assertThatThrownBy(() -> Bakes.map(tower))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("MB of memory", "cell size");
    }

    @Test
    void vastLevelGetsACoarserCellAndAFixThatBringsTheFineOneBack() {
        Workspace twoTowns = Bakes.workspace(Level.of(List.of(
                Props.FLOOR,
                Props.stairs(3, 0.2, 1, 1),
                Bakes.object("Far town", mesh -> mesh.floor(2038, 2038, 2044, 2044, 0)))));
        Bake bake = Bakes.on(Backend.CPU).bakeOf(twoTowns.document());
        assertThat(bake.map().grid().cell()).isEqualTo(0.5);
        assertThat(bake.advice()).singleElement().satisfies(advice -> {
            assertThat(advice.message().toString()).contains("0.5 m", "Doors narrower than 1.48 m");
            NavMap fine = Bakes.map(
                    twoTowns.with(advice.fix().applyTo(twoTowns.project())).document());
            assertThat(fine.grid().cell()).isEqualTo(0.1);
            assertThat(Probe.at(fine, Props.WEST).isWalkable()).isTrue();
        });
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
        assertThatThrownBy(() -> Bakes.map(stack)).hasMessageContainingAll("256 surfaces", "bounds");
        assertThatThrownBy(() -> Bakes.map(plane(1, new Resolution.Cell(0.001))))
                .hasMessageContainingAll("smaller radius", "a cell size of 0.0015 m");
    }
}
