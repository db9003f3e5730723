package dev.gipp.crowd;

import static dev.gipp.crowd.Scenes.crowd;
import static dev.gipp.crowd.Watch.assertAllArrived;
import static dev.gipp.crowd.Watch.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Field;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomCrowdTest {
    private static Crowd randomCrowd(int seed) {
        return randomCrowd(seed, 0, seed % 4);
    }

    private static Document withShortLinks(Document document, int count, Random random) {
        WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
        List<OffMeshLink> links = new ArrayList<>();
        while (links.size() < count) {
            Vec3 from = graph.centre(random.nextInt(graph.size()));
            Vec3 to = graph.centre(random.nextInt(graph.size()));
            if (from.planDistance(to) < 4) {
                links.add(new OffMeshLink(from, to, random.nextInt(3) == 0));
            }
        }
        return document.withSettings(document.settings().withLinks(links));
    }

    /** Forty agents with two goals on a level of several floors, with some links, and obstacles that wander. */
    private static Crowd randomCrowd(int seed, int links, int wanderers) {
        Random random = new Random(seed);
        Solver solver = seed % 2 == 0 ? Solver.HALOS : Solver.OPM;
        Document document = withShortLinks(Bakes.document(RandomLevels.level(random, 14, 25)), links, random);
        List<Vec3> goals = List.of(new Vec3(0.5, 0, 0.5), new Vec3(13.5, 0, 13.5));
        Field field = Bakes.on(Backend.CPU)
                .update(document.withGoals(goals.subList(0, 1)))
                .field();
        List<AgentStart> agents = Scatter.over(field, 40, 0.6, random).stream()
                .map(start -> new AgentStart(
                        start, random.nextDouble(0.8, 2), 0.3, Targets.of(List.of(goals.get(random.nextInt(2))))))
                .toList();
        Obstacle[] obstacles = Scatter.over(field, wanderers, 1, random).stream()
                .map(start -> new Obstacle(List.of(start), 0.5, 1))
                .toArray(Obstacle[]::new);
        return crowd(document, solver, agents, obstacles);
    }

    @Test
    void everyoneArrivesOnRandomFloors() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 16); seed++) {
            Crowd crowd = randomCrowd(seed);
            run(crowd, 300);
            assertThat(crowd.agents())
                    .as("seed %d", seed)
                    .hasSize(40)
                    .allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void twoCrowdsFromOneSeedTakeTheSameSteps(int seed) {
        Crowd first = randomCrowd(seed);
        Crowd second = randomCrowd(seed);
        while (!first.isSettled() && first.time() < 300) {
            first.step();
            second.step();
            assertThat(second.agents()).isEqualTo(first.agents());
            assertThat(second.obstacles()).isEqualTo(first.obstacles());
        }
        assertAllArrived(second);
    }

    /** The links cross each other and share their ends, and the ways between them lead past those who wait for others. */
    @ParameterizedTest
    @ValueSource(ints = {14, 39, 42})
    void everyoneArrivesThroughATangleOfLinks(int seed) {
        Watch.toTheEnd(randomCrowd(seed, 25, 0), 100);
    }
}
