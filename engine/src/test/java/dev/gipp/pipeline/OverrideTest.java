package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectIndex;
import dev.gipp.document.ObjectOverride;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class OverrideTest {
    private static final LevelObject FLOOR = Bakes.object("Floor", mesh -> mesh.floor(0, 0, 20, 10, 0));

    private static LevelObject rug(String name, double x) {
        return Bakes.object(name, mesh -> mesh.floor(x, 2, x + 2, 4, 0.02));
    }

    private static Outcome bake(List<ObjectOverride> overrides, LevelObject... objects) {
        Document document =
                Bakes.document(objects).withRules(rules -> rules.withCosts(List.of(new CostRule(new Glob("Rug*"), 7))));
        return Bakes.on(Backend.CPU)
                .update(document.withSettings(document.settings().withOverrides(overrides)));
    }

    private static List<Double> costsAt(Outcome outcome, double... places) {
        return DoubleStream.of(places)
                .mapToObj(x ->
                        outcome.map().surfaceAt(new Vec3(x, 0, 3)).orElseThrow().cost())
                .toList();
    }

    @Test
    void overridesFollowNamesThroughANewExportAndAStaleOneIsReported() {
        List<ObjectOverride> overrides = List.of(
                new ObjectOverride(
                        "Rug*", ObjectOverride.EVERY_COPY, ObjectOverride.Role.WALKABLE, 2, new Vec3(12, 0, 0)),
                new ObjectOverride("Rug", 1, ObjectOverride.Role.OBSTACLE, 1, Vec3.ZERO),
                new ObjectOverride("Rug\u00E9", 0, ObjectOverride.Role.IGNORED, 1, Vec3.ZERO));
        Outcome first = bake(overrides, FLOOR, rug("Rug*", 1), rug("Rug", 4), rug("Rug", 7), rug("Rug\u00E9", 10));
        assertThat(costsAt(first, 2, 5, 8, 11, 14)).containsExactly(1.0, 7.0, 0.0, 1.0, 2.0);
        assertThat(first.warnings()).isEmpty();
        Outcome second = bake(overrides, rug("Ruge\u0301", 10), rug("Rug", 4), FLOOR, rug("Rug*", 4));
        assertThat(costsAt(second, 5, 8, 11, 17)).containsExactly(7.0, 1.0, 1.0, 2.0);
        assertThat(second.warnings()).singleElement().asString().contains("\"Rug\", copy 1", "kept");
    }

    @Test
    void editsOfOneCopyLeaveTheOthersAndGiveTheMapOfAFreshBake() {
        Random random = new Random(1);
        Level level = Level.of(List.of(
                FLOOR, rug("Rug", 1), rug("Rug", 4), Bakes.object("Crate", mesh -> mesh.box(8, 0, 5, 9, 1, 6))));
        ObjectIndex index = new ObjectIndex(level);
        Document document = Bakes.document(level);
        List<ObjectOverride> overrides = List.of(
                ObjectOverride.none("Rug", ObjectOverride.EVERY_COPY).withRole(ObjectOverride.Role.OBSTACLE, 1));
        for (int edit = 0; edit < 20; edit++) {
            int place = random.nextInt(1, 4);
            ObjectOverride bystander = index.overrideOf(place % 3 + 1, overrides);
            ObjectOverride.Role role = List.of(ObjectOverride.Role.values()).get(random.nextInt(4));
            overrides = index.edited(
                    overrides, place, old -> old.withRole(role, 3).withMove(new Vec3(random.nextInt(2) * 6, 0, 0)));
            assertThat(index.overrideOf(place, overrides).role()).isEqualTo(role);
            assertThat(index.overrideOf(place % 3 + 1, overrides)).isEqualTo(bystander);
            Document edited = document.withSettings(document.settings().withOverrides(overrides));
            try (Pipeline fresh = new Pipeline(Backend.CPU)) {
                assertThat(Bakes.bytes(Bakes.map(edited))).isEqualTo(Bakes.bytes(fresh.map(edited)));
            }
        }
    }
}
