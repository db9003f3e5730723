package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.Loader.Pair;
import dev.gipp.export.godot.Godot4Writer;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.NavMeshTest;
import dev.gipp.mesh.Surface;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** In real Godot 4, on a new project's settings. */
class Godot4WriterTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private List<Answer> inAScene(NavMesh mesh, List<Pair> pairs) {
        Godot4Writer.writeScene(mesh, folder.resolve("navigation.tscn"), warning -> warnings.add(warning.toString()));
        return Loader.godot4(folder, pairs).answers();
    }

    @ParameterizedTest
    @MethodSource("dev.gipp.export.ExportLevels#multiFloor")
    void resourceConnectsWhatWeDoAcrossFloors(String level) {
        Survey survey = ExportLevels.survey(level);
        Godot4Writer.writeResource(
                survey.mesh(), folder.resolve("navigation.tres"), warning -> warnings.add(warning.toString()));
        List<Answer> answers = Loader.godot4(folder, survey.pairs()).answers();
        survey.assertSameConnections(answers);
        assertThat(survey.lengthRatio(answers)).isBetween(0.95, 1.06);
        for (int i = 0; i < answers.size(); i++) {
            assertThat(answers.get(i).height())
                    .isCloseTo(survey.pairs().get(i).start().y(), within(0.4));
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void hillsWithMoreTrianglesThanASearchVisitsAreCrossed() {
        Survey survey = Survey.of(
                Bakes.document(ExportLevels.terrain(70, (x, z) -> 0.25 * Math.sin(1.3 * x) * Math.sin(1.3 * z))));
        assertThat(Surface.of(survey.mesh()).triangles()).hasSizeGreaterThan(4096);
        survey.assertSameConnections(inAScene(survey.mesh(), survey.pairs()));
        assertThat(warnings).isEmpty();
    }

    @Test
    void pathGoesRoundMudWhateverItsNameAndOverAOneWayLinkInOneDirectionOnly() {
        Document plain = Bakes.document(
                Bakes.object(
                        "Floor",
                        mesh -> mesh.floor(0, 0, 8, 12, 0)
                                .floor(12, 0, 20, 12, 0)
                                .floor(8, 8, 12, 12, 0)
                                .floor(23, 0, 27, 4, 2)),
                Bakes.object("Mud", mesh -> mesh.floor(8, 0, 12, 8, 0)));
        String name = "Schlamm/\"ü\\.\"";
        Document level = plain.withRules(rules -> rules.withMember(name, new Glob("Mud")));
        level = level.withSettings(
                level.settings().withLinks(List.of(new OffMeshLink(new Vec3(24, 2, 2), new Vec3(19, 0, 2), true))));
        List<Pair> pairs = List.of(
                new Pair(new Vec3(4, 0, 4), new Vec3(16, 0, 4)),
                new Pair(new Vec3(26, 2, 2), new Vec3(16, 0, 2)),
                new Pair(new Vec3(16, 0, 2), new Vec3(26, 2, 2)));
        assertThat(inAScene(Survey.meshOf(level), pairs).stream()
                        .mapToDouble(Answer::length)
                        .toArray())
                .containsExactly(new double[] {12, 10, -1}, within(0.05));

        Document muddy = level.withSettings(level.settings()
                .withAgent(agent -> agent.withTariff(agent.tariff().with(name, 10))));
        assertThat(inAScene(Survey.meshOf(muddy), pairs).get(0).length())
                .isCloseTo(4 + 2 * Math.hypot(4, 4), within(0.1));
    }

    @Test
    void wallThinnerThanAMergeCellStaysShut() {
        Document rooms = Bakes.document(
                        Bakes.object("Rooms", mesh -> mesh.floor(0, 0, 4, 3, 0).box(2.1, 0, 0, 2.12, 3, 3)))
                .withRules(rules -> rules.withAgent(new Agent(0, 1.8, 0.4)));
        assertThat(inAScene(Survey.meshOf(rooms), List.of(new Pair(new Vec3(1, 0, 1), new Vec3(3.5, 0, 1)))))
                .noneMatch(Answer::found);
    }

    @Test
    void randomLevelsWithCostsAndLinksKeepTheirConnections() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            Survey survey = Survey.of(NavMeshTest.randomDocument(seed));
            List<Answer> answers = inAScene(survey.mesh(), survey.pairs());
            for (int i = 0; i < answers.size(); i++) {
                assertThat(answers.get(i).found() || survey.lengths().get(i) < 0)
                        .as("seed %d, %s", seed, survey.pairs().get(i))
                        .isTrue();
            }
        }
    }

    @Test
    void levelThatCannotFitNamesTheSettingToChange() {
        String[] rows = Bakes.randomRows(new Random(1), 170, 170, 0.2);
        Godot4Writer.writeResource(
                Survey.meshOf(Bakes.gridMap(rows)),
                folder.resolve("a.tres"),
                warning -> warnings.add(warning.toString()));
        assertThat(warnings).singleElement().asString().contains("path_search_max_polygons");

        Document tiny = Bakes.document(Bakes.object(
                        "Board", mesh -> mesh.floor(0, 0, 0.2, 0.2, 0.1).box(0.08, 0.1, 0.08, 0.12, 0.2, 0.12)))
                .withRules(rules -> rules.withAgent(new Agent(0.01, 0.05, 0.01)));
        Godot4Writer.writeResource(
                Survey.meshOf(tiny.withSettings(tiny.settings().withResolution(new Resolution.Cell(0.004)))),
                folder.resolve("a.tres"),
                warning -> warnings.add(warning.toString()));
        assertThat(warnings).last().asString().contains("merge_rasterizer_cell_scale");
    }
}
