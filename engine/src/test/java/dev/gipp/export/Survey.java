package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.core.Compass;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.export.Loader.Answer;
import dev.gipp.export.Loader.Pair;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.NavMesh;
import dev.gipp.route.PlainRouter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Pairs of points on a mesh with our own answers, to hold another engine's against.
 *
 * @param lengths as seen from above, or -1 without a path
 */
record Survey(NavMesh mesh, List<Pair> pairs, List<Double> lengths) {
    private static final int PAIRS = 100;

    static NavMesh meshOf(Document document) {
        return Bakes.on(Backend.CPU).mesh(document);
    }

    /** Random pairs of tiles; every second pair is on one island, so that there are paths to compare. */
    static Survey of(Document document) {
        WalkGraph graph = Bakes.on(Backend.CPU).graph(document);
        NavMesh mesh = meshOf(document);

        Random random = new Random(1);
        List<Pair> pairs = new ArrayList<>();
        while (pairs.size() < PAIRS) {
            int start = random.nextInt(graph.size());
            int goal = random.nextInt(graph.size());
            if ((pairs.size() % 2 == 0 || graph.island(start) == graph.island(goal))
                    && isCovered(Place.centre(graph, start), mesh)
                    && isCovered(Place.centre(graph, goal), mesh)) {
                pairs.add(new Pair(graph.centre(start), graph.centre(goal)));
            }
        }
        return of(mesh, pairs);
    }

    static Survey of(NavMesh mesh, List<Pair> pairs) {
        PlainRouter router = new PlainRouter(mesh);
        return new Survey(
                mesh,
                pairs,
                pairs.stream()
                        .map(pair -> router.path(pair.start(), List.of(pair.goal())) instanceof PathResult.Found path
                                ? path.length()
                                : -1.0)
                        .toList());
    }

    /** A tile at the rim can lie outside the simplified outline, where each engine snaps in its own way. */
    private static boolean isCovered(Place place, NavMesh mesh) {
        GridPoint point = place.point();
        return mesh.locate(place).nearest(point).equals(point);
    }

    void assertSameConnections(List<Answer> answers) {
        assertThat(answers).hasSameSizeAs(pairs);
        for (int i = 0; i < pairs.size(); i++) {
            assertThat(answers.get(i).found())
                    .as("%s is connected", pairs.get(i))
                    .isEqualTo(lengths.get(i) >= 0);
        }
    }

    /** Each start is within 0.1 m of its tile's height, or within a step where a ledge has become a ramp. */
    void assertTrueHeights(List<Answer> answers) {
        WalkGraph graph = new WalkGraph(mesh.map());
        for (int i = 0; i < pairs.size(); i++) {
            Vec3 start = pairs.get(i).start();
            int node = graph.node(mesh.map().surfaceAt(start).orElseThrow());
            assertThat(Math.abs(answers.get(i).height() - start.y()))
                    .as("height at %s", start)
                    .isLessThanOrEqualTo(
                            isNearALedge(graph, node) ? mesh.map().agent().step() : 0.1 + 1e-3);
        }
    }

    /** A full step's ramp reaches six cells. */
    private static boolean isNearALedge(WalkGraph graph, int node) {
        Set<Integer> near = new HashSet<>(Set.of(node));
        for (int moves = 0; moves <= 6; moves++) {
            for (int from : List.copyOf(near)) {
                for (int direction = 0; direction < Compass.DIRECTIONS; direction++) {
                    if (graph.isOpen(from, direction)) {
                        int next = graph.neighbour(from, direction);
                        if (!Compass.isDiagonal(direction)
                                && Math.abs(graph.height(next) - graph.height(from))
                                        > 1.1 * graph.map().grid().cell()) {
                            return true;
                        }
                        near.add(next);
                    }
                }
            }
        }
        return false;
    }

    /** The sum of their lengths over the sum of ours. */
    double lengthRatio(List<Answer> answers) {
        return answers.stream()
                        .filter(Answer::found)
                        .mapToDouble(Answer::length)
                        .sum()
                / lengths.stream()
                        .filter(length -> length >= 0)
                        .mapToDouble(length -> length)
                        .sum();
    }

    boolean hasPathBetweenFloors() {
        return IntStream.range(0, pairs.size())
                .anyMatch(i -> lengths.get(i) >= 0
                        && Math.abs(pairs.get(i).start().y()
                                        - pairs.get(i).goal().y())
                                > mesh.map().agent().height());
    }
}
