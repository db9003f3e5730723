package dev.gipp.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomYards;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Moves;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Sweeps the agent's body along every generated link, against the level's triangles. */
class LinkSweepTest {
    static final List<String> LEVELS = BodySweepTest.LEVELS;

    /** The body is the agent's, less the 0.31 cells by which sub-cells may misplace an obstacle. */
    private static List<String> faults(Document document, Level level) {
        Bake bake = Bakes.on(Backend.CPU).bakeOf(document);
        Agent agent = bake.map().agent();
        double cell = bake.map().grid().cell();
        BodySweep sweep = new BodySweep(level, bake.region(), 2 * agent.height());
        BodySweep.Body body = new BodySweep.Body(agent.radius() - 0.31 * cell, agent.step(), agent.height(), cell / 2);
        return bake.map().offMeshLinks().stream()
                .flatMap(link -> sweep.firstFaultInFlight(link.arc(), body).map(fault -> link + " " + fault).stream())
                .toList();
    }

    @Test
    void noLinkOfARandomYardTouchesATriangle() {
        Set<LinkKind> kinds = EnumSet.noneOf(LinkKind.class);
        for (int seed = 0; seed < Integer.getInteger("seeds", 15); seed++) {
            Random random = new Random(seed);
            Document yard = RandomYards.document(random)
                    .withRules(rules -> rules.withAgent(rules.agent().withRadius(random.nextDouble(0.1, 0.5))));
            assertThat(faults(yard, Bakes.survey(yard).level()))
                    .as("seed %d", seed)
                    .isEmpty();
            Bakes.map(yard).offMeshLinks().forEach(link -> kinds.add(link.kind()));
        }
        assertThat(kinds).containsExactly(LinkKind.JUMP, LinkKind.DROP, LinkKind.CLIMB, LinkKind.VAULT);
    }

    @ParameterizedTest
    @FieldSource("LEVELS")
    void noLinkOfARealLevelDoes(String file) {
        Document document = Bakes.moving(BodySweepTest.window(file), new Moves(2, 3, 1.2, 0));
        assertThat(faults(document, Bakes.survey(document).level())).isEmpty();
    }

    /** A pane, a railing at the shins, a beam at the forehead, and a wall that only the shoulder meets. */
    @ParameterizedTest
    @CsvSource({"-1, 3, 2", "0.2, 0.45, 2", "2, 2.1, 2", "-1, 3, 0.25"})
    void linkThatIgnoresAnObstacleIsCaught(double bottom, double top, double end) {
        Level level = Level.of(List.of(
                Bakes.object("Planks", mesh -> mesh.floor(0, 0, 3, 0.8, 0).floor(5, 0, 8, 0.8, 0)),
                Bakes.object("Obstacle", mesh -> mesh.box(4, bottom, -1, 4.01, top, end))));
        Document right = Bakes.moving(Bakes.document(level), Moves.NONE.withJump(2));
        assertThat(faults(right, level)).isEmpty();
        assertThat(faults(right.withSettings(right.settings().withIgnored(List.of(new Glob("Obstacle")))), level))
                .singleElement()
                .asString()
                .contains("touches Obstacle");
    }
}
