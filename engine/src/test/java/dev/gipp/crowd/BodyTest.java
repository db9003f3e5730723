package dev.gipp.crowd;

import static dev.gipp.Bakes.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Spot;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BodyTest {
    @Test
    void bodyNeverCrossesAWallOrChangesFloorHoweverFarItIsMoved() {
        Document document = Bakes.document(
                        object("Floors", mesh -> mesh.floor(0, 0, 10, 10, 0).floor(0, 0, 6, 6, 3)),
                        object(
                                "Sheet",
                                mesh -> mesh.face(
                                        new Vec3(0, 0, 10),
                                        new Vec3(10, 0, 0),
                                        new Vec3(10, 1, 0),
                                        new Vec3(0, 1, 10))))
                .withRules(rules -> rules.withAgent(new Agent(0, 1.8, 0.4)));
        WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
        Random random = new Random(1);
        Body below = new Body(
                graph, Place.of(graph, Spot.near(graph.map(), new Vec3(1, 0, 1)).orElseThrow()));
        Body above = new Body(
                graph, Place.of(graph, Spot.near(graph.map(), new Vec3(1, 3, 1)).orElseThrow()));
        for (int i = 0; i < 5000; i++) {
            double reach = Math.pow(10, random.nextDouble(-1, 4));
            Stream.of(below, above)
                    .forEach(body -> body.slide(reach * random.nextInt(-3, 4), reach * random.nextInt(-3, 4)));
            assertThat(List.of(below.position().y(), above.position().y())).containsExactly(0.0, 3.0);
            assertThat(below.position().x() + below.position().z()).isLessThan(10);
            assertThat(List.of((int) above.place().point().x(), (int)
                            above.place().point().z()))
                    .containsExactly(graph.x(above.node), graph.z(above.node));
        }
    }
}
