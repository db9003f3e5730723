package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.Pose;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.Loader.Output;
import dev.gipp.export.Loader.Pair;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.importer.LevelImporter;
import dev.gipp.navmap.travel.Moves;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Neither Unity nor Unreal runs here. Their scripts run against stand-ins, and stock Recast bakes what those were given. */
class RebakeWriterTest {
    @TempDir
    static Path folder;

    enum Engine {
        UNITY,
        UNREAL
    }

    @BeforeAll
    static void compile() {
        Loader.run(
                folder,
                "mcs",
                "-r:System.Web.Extensions",
                "-out:Unity.exe",
                Loader.source("standins/Unity.cs"),
                Loader.ENGINES.resolve("unity/Runtime/GippNavigation.cs").toString(),
                Loader.ENGINES.resolve("unity/Editor/GippNavImporter.cs").toString());
        Loader.copy(Path.of(Loader.source("standins/unreal.py")), folder.resolve("unreal.py"));
        Loader.copy(Loader.ENGINES.resolve("unreal/gipp_import.py"), folder.resolve("gipp_import.py"));
    }

    private static Output imported(Engine engine, Document level) {
        RebakeWriter.write(Survey.meshOf(level), folder.resolve("a.gippnav"));
        return switch (engine) {
            case UNITY -> Loader.run(folder, "mono", "Unity.exe", "a.gippnav");
            // Twice, since the second run must replace the first one's actors.
            case UNREAL ->
                Loader.run(
                        folder,
                        "python3",
                        "-c",
                        "import gipp_import as g; g.import_navigation('a.gippnav'); g.import_navigation('a.gippnav')");
        };
    }

    private static List<Answer> rebaked(Engine engine, Document level, Pair... pairs) {
        return Loader.recastJs(
                        Path.of(Loader.write(
                                folder.resolve("bake.txt"),
                                imported(engine, level).lines())),
                        List.of(pairs))
                .answers();
    }

    @ParameterizedTest
    @EnumSource
    void everyDoorStaysOpenAtAnyAngle(Engine engine) {
        Level doors = LevelImporter.read(Path.of("src/test/resources/doors.gltf"), ImportOptions.DEFAULT);
        for (Pose pose : Pose.several(4)) {
            Document level = pose.document(43, doors.objects().toArray(LevelObject[]::new));
            assertThat(rebaked(engine, level, new Pair(pose.at(2, 0), pose.at(40, 0)))
                            .get(0)
                            .length())
                    .as("%s", pose)
                    .isBetween(38 - 0.1, 38 + 0.5);
        }
    }

    @ParameterizedTest
    @EnumSource(Staircase.class)
    void stairsStayWhole(Staircase stairs) {
        Pose pose = Pose.several(3).get(2);
        for (Engine engine : Engine.values()) {
            assertThat(rebaked(
                            engine,
                            pose.document(stairs.level()),
                            new Pair(pose.toWorld(Staircase.FOOT), pose.toWorld(stairs.top()))))
                    .as("%s", engine)
                    .allMatch(Answer::found);
        }
    }

    @ParameterizedTest
    @EnumSource
    void linksKeepTheirPlacesAndDirections(Engine engine) {
        Document level = Bakes.moving(
                Bakes.document(
                        Bakes.object("Ledge", mesh -> mesh.floor(0, 0, 3, 3, 2).floor(3, 0, 7, 3, 0))),
                Moves.NONE.withDrop(2));
        Vec3 top = new Vec3(1, 2, 1);
        Vec3 bottom = new Vec3(6, 0, 2);
        assertThat(rebaked(engine, level, new Pair(top, bottom), new Pair(bottom, top)))
                .map(Answer::found)
                .containsExactly(true, false);
    }

    @Test
    void unityTakesTheProjectsOwnAreaByNameAndNoCostUnderOne() {
        Document level = Bakes.document(
                        Bakes.object("Floor", mesh -> mesh.floor(0, 0, 3, 3, 0)),
                        Bakes.object("Lake", mesh -> mesh.floor(3, 0, 6, 3, 0)),
                        Bakes.object("Road", mesh -> mesh.floor(6, 0, 9, 3, 0)))
                .withRules(rules -> rules.withMember("Water", new Glob("Lake"))
                        .withCosts(List.of(new CostRule(new Glob("Road"), 0.5))));
        assertThat(imported(Engine.UNITY, level).tagged("area")).containsExactly("0 2", "31 1", "5 2");
    }
}
