package dev.gipp.crowd;

import static dev.gipp.Bakes.object;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Targets;
import dev.gipp.level.LevelObject;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.stream.IntStream;

/** The levels and agents that several tests of crowds use. */
final class Scenes {
    static final double STEP = 0.05;

    /** The far wall of the second of the {@link #rooms}. */
    static final Targets EXIT = new Targets(
            List.of(),
            List.of(new Targets.Segment(new Vec3(19, 0, 0), new Vec3(19, 0, 10))),
            List.of(),
            List.of(),
            List.of());

    private Scenes() {}

    /** Two rooms of 10 by 10 m, with a door in the wall at X = 10. */
    static LevelObject[] roomObjects(double door, double thickness) {
        return new LevelObject[] {
            object("Floor", mesh -> mesh.floor(0, 0, 20 + thickness, 10, 0)),
            object(
                    "Wall",
                    mesh -> mesh.box(10, 0, 0, 10 + thickness, 1, 5 - door / 2)
                            .box(10, 0, 5 + door / 2, 10 + thickness, 1, 10))
        };
    }

    static Document rooms(double door, double thickness) {
        return Bakes.document(roomObjects(door, thickness));
    }

    static AgentStart agent(Vec3 start, Vec3 goal) {
        return new AgentStart(start, 1.4, 0.3, Targets.of(List.of(goal)));
    }

    /** Places 0.8 m apart, in columns of so many rows that follow each other along X. */
    static List<Vec3> ranks(Vec3 corner, int rows, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> corner.plus(new Vec3(0.8 * Math.floorDiv(i, rows), 0, 0.8 * (i % rows))))
                .toList();
    }

    static List<AgentStart> block(double x, int count, Vec3 goal) {
        return ranks(new Vec3(x, 0, 1.2), 10, count).stream()
                .map(start -> agent(start, goal))
                .toList();
    }

    static Crowd crowd(Document document, Solver solver, List<AgentStart> agents, Obstacle... obstacles) {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        return new Crowd(pipeline.graph(document), pipeline.solver(solver), agents, List.of(obstacles), STEP, 2);
    }
}
