package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.file.Query;
import dev.gipp.gint.classify.Glob;
import dev.gipp.graph.PathResult;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Probe;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AutomaticBoundsTest {
    private static final LevelObject HOUSE = Bakes.object("House", mesh -> mesh.box(-10, 0, -5, 10, 6, 5));
    private static final LevelObject YARD = Bakes.object("Yard", mesh -> mesh.floor(-20, -20, 20, 20, 0));
    private static final LevelObject PLANE = Bakes.object("Far", mesh -> mesh.floor(-1500, -1500, 1500, 1500, 0));
    private static final LevelObject CRATE = Bakes.object("Far", mesh -> mesh.box(3000, 0, 900, 3003, 2, 903));

    static Stream<List<LevelObject>> vastLevels() {
        return Stream.of(
                List.of(HOUSE, PLANE),
                List.of(HOUSE, PLANE.moved(Transform.yaw(20))),
                List.of(HOUSE, Bakes.object("Far", mesh -> mesh.box(-900, -10, -900, 900, 0, 900))),
                List.of(HOUSE, YARD, CRATE),
                List.of(HOUSE, YARD, CRATE.moved(Transform.translation(new Vec3(-3000, 0, 4000))), CRATE),
                List.of(HOUSE, PLANE, CRATE),
                List.of(Bakes.object(
                        "Far", mesh -> mesh.box(-10, 0, -5, 10, 6, 5).floor(-1500, -1500, 1500, 1500, 0))),
                List.of(Bakes.object(
                        "Far",
                        mesh -> mesh.box(-10, 0, -5, 10, 6, 5)
                                .floor(-20, -20, 20, 20, 0)
                                .box(-2000, 0, 900, -1999, 1, 901))));
    }

    @ParameterizedTest
    @MethodSource("vastLevels")
    void backdropOrStrayObjectIsListedAndLeavesTheCellFine(List<LevelObject> objects) {
        Bake bake = Bakes.on(Backend.CPU).bakeOf(Bakes.document(Level.of(objects)));
        assertThat(bake.map().grid().cell()).isEqualTo(0.1);
        assertThat(bake.region().planLength()).isBetween(40.0, 65.0);
        assertThat(Probe.at(bake.map(), new Vec3(15, 0, 15)).isWalkable()).isTrue();
        assertThat(bake.survey().leftOut())
                .isNotEmpty()
                .allMatch(object -> object.object().equals("Far"));
        assertThat(bake.advice()).isEmpty();
    }

    @Test
    void boundsGoRoundTheDesignersPoints() {
        Document level = Bakes.document(HOUSE, PLANE);
        assertThat(Bakes.length(level, new Vec3(-150, 0, 12), new Vec3(120, 0, 12)))
                .get()
                .isEqualTo(270.0);
        assertThat(Bakes.on(Backend.CPU)
                        .answer(level, List.of(new Query(new Vec3(0, 0, 90), new Vec3(0, 0, 10))), warning -> {}))
                .singleElement()
                .isInstanceOf(PathResult.Found.class);
        assertThat(Bakes.survey(level.withGoals(List.of(new Vec3(9000, 0, 0)))).region())
                .as("a point off the level")
                .isEqualTo(Bakes.survey(level).region());
    }

    @Test
    void includedObjectIsWithinTheBounds() {
        Document level = Bakes.document(HOUSE, YARD, CRATE);
        LevelSurvey survey = Bakes.survey(level.withSettings(level.settings().withIncluded(List.of(new Glob("Far")))));
        assertThat(survey.region().contains(CRATE.bounds())).isTrue();
        assertThat(survey.leftOut()).isEmpty();
    }

    @Test
    void realGroundIsNeverCut() {
        LevelObject hills = Bakes.object(
                "Hills",
                mesh -> mesh.face(
                        new Vec3(-500, 0, -500),
                        new Vec3(-500, 30, 500),
                        new Vec3(500, 30, 500),
                        new Vec3(500, 0, -500)));
        assertThat(List.of(
                        List.of(HOUSE, hills),
                        List.of(PLANE),
                        List.of(HOUSE, YARD, HOUSE.moved(Transform.translation(new Vec3(2000, 0, 0)))),
                        List.of(HOUSE, Bakes.object("Field", mesh -> mesh.floor(-200, -200, 200, 200, 0)))))
                .allSatisfy(objects -> assertThat(
                                Bakes.survey(Bakes.document(Level.of(objects))).region())
                        .isEqualTo(Level.of(objects).bounds()));
    }
}
