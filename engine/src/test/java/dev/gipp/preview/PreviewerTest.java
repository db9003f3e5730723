package dev.gipp.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.field.halos.Halos;
import dev.gipp.graph.PathResult;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Previews are held against the exact pictures and paths that they stand in for. */
class PreviewerTest {
    private static final Window WINDOW = new Window(new Rect(10, 6, 290, 200), 2);
    private static final Vec3 START = new Vec3(2, 0, 2);
    private static final Vec3 ON_THE_TERRACE = new Vec3(27, 2, 10);

    /** A yard with a door of 0.9 m in a wall, and behind it a ramp of 34° up to a terrace. A crate stands at this Z. */
    private static Document yard(double crateZ) {
        LevelObject ground = Bakes.object(
                "Ground",
                mesh -> mesh.floor(0, 0, 30, 20, 0)
                        .box(10, 0, 0, 10.2, 3, 15)
                        .box(10, 0, 15.9, 10.2, 3, 20)
                        .box(23, 0, 0, 30, 2, 20)
                        .face(new Vec3(20, 0, 4), new Vec3(20, 0, 16), new Vec3(23, 2, 16), new Vec3(23, 2, 4)));
        return Bakes.document(ground, Bakes.object("Crate", mesh -> mesh.box(8, 0, crateZ - 1, 10, 1, crateZ + 1)))
                .withGoals(List.of(ON_THE_TERRACE))
                .withAgents(List.of(START));
    }

    private static Document withSlope(Document document, double degrees) {
        return document.withRules(
                rules -> rules.withThresholds(Thresholds.DEFAULT.withMinNormal(Thresholds.normalOfSlope(degrees))));
    }

    private static MapPicture exact(Document document, MapView view) {
        return new MapPicture(Bakes.on(Backend.CPU).viewData(document, view), view, Slice.ALL_FLOORS, WINDOW);
    }

    /** Bakes with the default thresholds, so that others are forecast. */
    private static Preview preview(Previewer previewer, Document document) {
        return previewer.show(
                Bakes.on(Backend.CPU).bakeOf(withSlope(document, 45)).playable(),
                document.settings().rules().thresholds(),
                document.targets(),
                document.starts(),
                Halos.onCpu());
    }

    /** The share of the pixels in which a channel differs by more than a shade. */
    private static double difference(MapPicture one, MapPicture other) {
        return IntStream.range(0, one.width() * one.height())
                .mapToDouble(pixel -> IntStream.of(0, 8, 16)
                                .anyMatch(channel -> Math.abs((one.pixels().get(pixel) >> channel & 0xFF)
                                                - (other.pixels().get(pixel) >> channel & 0xFF))
                                        > 24)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(names = {"WALKABLE", "REASON", "SLOPE", "HEIGHT", "COST"})
    void movedCrateLooksAsItWillAndLeavesNoTrace(MapView view) {
        MapPicture before = exact(yard(5), view);
        Previewer previewer = new Previewer(before, view, null);
        MapPicture after = exact(yard(11), view);
        assertThat(difference(before, after)).isGreaterThan(0.005);
        assertThat(difference(preview(previewer, yard(11)).picture(), after)).isLessThan(0.001);
        assertThat(preview(previewer, yard(5)).picture().pixels()).isEqualTo(before.pixels());
    }

    @Test
    void pathGoesThroughTheDoorUntilTheCrateShutsIt() {
        Previewer previewer = new Previewer(exact(yard(5), MapView.WALKABLE), MapView.WALKABLE, null);
        assertThat(((PathResult.Found) preview(previewer, yard(5)).paths().get(0)).length())
                .isCloseTo(Bakes.length(yard(5), START, ON_THE_TERRACE).orElseThrow(), withinPercentage(2));
        assertThat(preview(previewer, yard(15.45)).paths().get(0)).isInstanceOf(PathResult.Missing.class);
    }

    @Test
    void groundThatACrateCutsOffIsMuted() {
        Document open = yard(5).withGoals(List.of());
        Document shut = yard(15.45).withGoals(List.of());
        Previewer previewer = new Previewer(exact(open, MapView.WALKABLE), MapView.WALKABLE, null);
        assertThat(difference(exact(open, MapView.WALKABLE), exact(shut, MapView.WALKABLE)))
                .isGreaterThan(0.4);
        assertThat(difference(preview(previewer, shut).picture(), exact(shut, MapView.WALKABLE)))
                .isLessThan(0.001);
    }

    @Test
    void lowerSlopeLimitClosesTheRampAndThePath() {
        Previewer previewer = new Previewer(exact(yard(5), MapView.REASON), MapView.REASON, null);
        assertThat(preview(previewer, withSlope(yard(5), 35)).paths().get(0)).isInstanceOf(PathResult.Found.class);
        Preview steep = preview(previewer, withSlope(yard(5), 30));
        MapPicture after = exact(withSlope(yard(5), 30), MapView.REASON);
        assertThat(steep.paths().get(0)).isInstanceOf(PathResult.Missing.class);
        int onTheRamp = (100 - 6) / 2 * after.width() + (215 - 10) / 2;
        assertThat(steep.picture().pixels().get(onTheRamp))
                .isEqualTo(after.pixels().get(onTheRamp))
                .isNotEqualTo(exact(yard(5), MapView.REASON).pixels().get(onTheRamp));
    }

    @Test
    void distancesFollowTheGoal() {
        Previewer previewer = new Previewer(exact(yard(5), MapView.DISTANCE), MapView.DISTANCE, null);
        Document moved = yard(5).withGoals(List.of(new Vec3(4, 0, 17)));
        MapPicture after = exact(moved, MapView.DISTANCE);
        assertThat(difference(exact(yard(5), MapView.DISTANCE), after)).isGreaterThan(0.6);
        assertThat(difference(preview(previewer, moved).picture(), after)).isLessThan(0.15);
    }

    /** Shadows that are cast from outside the window are missing near its upper and left edges. */
    @Test
    void windowShowsWhatTheWholePictureShowsThere() {
        MapPicture part = exact(yard(5), MapView.DISTANCE);
        MapPicture whole = part.in(new Window(part.data().map().grid().all(), 2));
        for (int row = 3; row < part.height(); row++) {
            assertThat(part.pixels().slice(row * part.width() + 3, part.width() - 3))
                    .isEqualTo(whole.pixels().slice((row + 3) * whole.width() + 5 + 3, part.width() - 3));
        }
    }
}
