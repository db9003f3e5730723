package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.export.navmap.NavMapWriter;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.halos.Halos;
import dev.gipp.gint.classify.Classifier;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.ColumnCache;
import dev.gipp.gint.raster.Rasteriser;
import dev.gipp.gl.Driver;
import dev.gipp.gl.FailingContext;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlTraffic;
import dev.gipp.gl.GlVersion;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Which back end does the work, and what happens when a driver is missing, wrong, slow or lost. */
@EnabledOnOs(OS.LINUX)
class DeviceTest {
    private static final Device.Judge FAST = (driver, solver) -> Optional.of(new DriverTrial.Verdict(1000));

    private static final Driver CARD = new Driver("Vendor", "Card", "4.6");
    private static final Document LARGE = Bakes.document(Bakes.object("Floor", mesh -> mesh.floor(0, 0, 30, 30, 0)))
            .withGoals(List.of(new Vec3(5, 0, 5)))
            .withAgents(List.of(new Vec3(25, 0, 5)));

    private final FailingContext system = new FailingContext();
    private long now;

    @TempDir
    Path folder;

    private Pipeline pipeline(Backend choice, Device.Judge judge) {
        return new Pipeline(new Device(choice, () -> system.open(GlVersion.COMPUTE), judge));
    }

    private static GlContext noDriver() {
        throw new GlException("no driver");
    }

    private static double costOf(Outcome outcome) {
        return ((PathResult.Found) outcome.paths().get(0)).cost();
    }

    private DriverTrial trial() {
        return new DriverTrial(() -> folder.resolve("drivers"), () -> now += 100);
    }

    @Test
    void withNoDriverAutoUsesTheCpuWithNoWarningWhileGlFails() {
        try (Pipeline pipeline = new Pipeline(new Device(Backend.AUTO, DeviceTest::noDriver, FAST))) {
            assertThat(pipeline.update(LARGE).warnings()).isEmpty();
            assertThat(pipeline.backendOf(Solver.HALOS)).isEqualTo(Backend.CPU);
        }
        assertThatThrownBy(() -> new Device(Backend.GL, DeviceTest::noDriver, FAST))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no driver", "Use the CPU back end");
    }

    @ParameterizedTest
    @CsvSource({"0, CPU", "0.9, CPU", "1.5, GL"})
    void autoGivesADriverTheLargeFieldsThatItIsFasterAtAndNeverTheBake(double speedUp, Backend expected) {
        try (Pipeline pipeline =
                pipeline(Backend.AUTO, (driver, solver) -> Optional.of(new DriverTrial.Verdict(speedUp)))) {
            GlTraffic traffic = GlTraffic.of(
                    () -> assertThat(pipeline.update(LARGE).warnings()).isEmpty());
            assertThat(pipeline.backendOf(Solver.HALOS)).isEqualTo(expected);
            assertThat(traffic.dispatches() > 0).isEqualTo(expected == Backend.GL);
            assertThat(traffic.draws()).isZero();
            Document small = Bakes.gridMap("...").withGoals(List.of(new Vec3(0.5, 0, 0.5)));
            assertThat(GlTraffic.of(() -> pipeline.update(small)).dispatches()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REPORTED_RESET", "SILENT_LOSS"})
    void autoMovesToTheCpuWhenTheContextIsLost(FailingContext.Fault fault) {
        try (Pipeline pipeline = pipeline(Backend.AUTO, FAST)) {
            assertThat(costOf(pipeline.update(LARGE))).isCloseTo(20, within(1e-3));
            system.suffer(fault);
            Outcome outcome = pipeline.update(LARGE.withGoals(List.of(new Vec3(10, 0, 5))));
            assertThat(costOf(outcome)).isCloseTo(15, within(1e-3));
            assertThat(pipeline.backendOf(Solver.HALOS)).isEqualTo(Backend.CPU);
            assertThat(outcome.warnings()).singleElement().asString().contains("lost", "CPU");
        }
    }

    @Test
    void underGlALostContextIsAnErrorAndNoEmptyMap() {
        try (Pipeline pipeline = pipeline(Backend.GL, FAST)) {
            system.suffer(FailingContext.Fault.SILENT_LOSS);
            assertThatThrownBy(() -> pipeline.map(LARGE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("lost");
        }
    }

    @Test
    void aFieldOnTheDeviceCanBeCancelledAndSolvedAgain() {
        Pipeline pipeline = Bakes.on(Backend.GL);
        WalkGraph graph = pipeline.graph(LARGE);
        Plan plan = Plan.of(graph, LARGE.targets());
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> pipeline.solver(Solver.HALOS).solve(graph, plan, List.of()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(costOf(pipeline.update(LARGE))).isCloseTo(20, within(1e-3));
    }

    @Test
    void aBakeOnTheDeviceCanBeCancelledAndRunAgain() {
        try (GlContext context = GlContext.open(GlVersion.COMPUTE)) {
            ColumnCache columns = new ColumnCache(Rasteriser.on(context));
            List<LevelObject> objects =
                    ((Source.Geometry) LARGE.source()).level().objects();
            NavMap expected = Bakes.map(LARGE);
            Thread.currentThread().interrupt();
            try {
                assertThatThrownBy(() -> columns.update(objects, expected.grid()))
                        .isInstanceOf(CancellationException.class);
            } finally {
                Thread.interrupted();
            }
            assertThat(new Classifier()
                            .classify(columns.update(objects, expected.grid()), Rules.DEFAULT, Set.of())
                            .walkableTiles())
                    .isEqualTo(expected.walkableTiles());
        }
    }

    /** A ray along the dear strip overflows, though every true distance is small. */
    @Test
    void aFieldFromTheDeviceIsExportedWithTheBytesOfTheCpu() throws IOException {
        Document document = Bakes.document(
                        Bakes.object("Floor", mesh -> mesh.floor(0, 0, 60, 15, 0)),
                        Bakes.object("Strip", mesh -> mesh.floor(2, 7.5, 58, 7.6, 0.01))
                                .withCost(500))
                .withGoals(List.of(new Vec3(1.05, 0, 7.55)));
        List<byte[]> files = new ArrayList<>();
        for (Backend choice : List.of(Backend.AUTO, Backend.CPU)) {
            try (Pipeline pipeline = pipeline(choice, FAST)) {
                Field field = pipeline.field(document).orElseThrow();
                assertThat(pipeline.backendOf(Solver.HALOS))
                        .isEqualTo(choice == Backend.AUTO ? Backend.GL : Backend.CPU);
                Path file = folder.resolve(choice + ".navmap");
                NavMapWriter.write(field.graph().map(), field, file);
                files.add(Files.readAllBytes(file));
            }
        }
        assertThat(files.get(0)).isEqualTo(files.get(1));
    }

    @Test
    void aDriverThatFailsInItsTrialIsNotTriedAgainButOneThatWasCancelledIs() {
        assertThatThrownBy(() -> trial().of(CARD, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> trial().of(CARD, () -> {
                    throw new GlException("reset");
                }))
                .isInstanceOf(GlException.class);
        assertThat(trial().of(CARD, () -> fail("tried again"))).isEqualTo(DriverTrial.Verdict.UNTRUSTED);
    }

    @Test
    void aRightDriverIsTimedOnceAndRemembered() {
        try (GlContext context = GlContext.open(GlVersion.COMPUTE)) {
            Halos real = Halos.on(context);
            FieldSolver slow = (graph, plan, starts) -> {
                now += 300;
                return real.solve(graph, plan, starts);
            };
            assertThat(trial().of(CARD, () -> slow).speedUp()).isEqualTo(0.25);
        }
        assertThat(trial().of(CARD, () -> fail("tried again")).speedUp()).isEqualTo(0.25);
        assertThat(trial().of(new Driver("Vendor", "Card", "4.6, updated"), Halos::onCpu)
                        .speedUp())
                .isEqualTo(1);
    }

    @Test
    void aDriverThatAnswersWronglyIsNeverTrusted() throws IOException {
        Files.writeString(folder.resolve("drivers"), "\\u00zz is no property");
        FieldSolver blindToMud = (graph, plan, starts) -> Halos.onCpu().solve(graph.withoutCosts(), plan, starts);
        assertThat(trial().of(CARD, () -> blindToMud)).isEqualTo(DriverTrial.Verdict.UNTRUSTED);
        assertThat(trial().of(CARD, () -> fail("tried again"))).isEqualTo(DriverTrial.Verdict.UNTRUSTED);
    }
}
