package dev.gipp.bench;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.document.file.Query;
import dev.gipp.field.Targets;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Agent;
import dev.gipp.pipeline.Crowds;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A flat level, and each agent's start and goal on it. */
record CrowdScene(String name, LevelObject ground, List<Query> errands) {
    /** Each scene is run at these angles to the grid, in degrees. */
    static final List<Double> ANGLES = List.of(0.0, 11.0, 37.0, 45.0, 163.0, 251.0);

    static final double TIME_LIMIT = 300;

    /** The X at which the wall of {@link #door} ends. */
    static final double DOOR_X = 10.2;

    private static final double SPACING = 0.8;

    /** 100 agents go through a door to the far side of the next room, where they spread out so that no goal holds them up. */
    static CrowdScene door(double width) {
        MeshBuilder rooms = new MeshBuilder("Stone")
                .floor(0, 0, 20, 10, 0)
                .box(10, 0, -1, DOOR_X, 3, 5 - width / 2)
                .box(10, 0, 5 + width / 2, DOOR_X, 3, 11);
        return of("Door", rooms, block(1, 1.4, 10, 10, start -> new Vec3(18, 0, start.z())));
    }

    /** 24 agents from each end of a corridor 3 m wide. */
    static CrowdScene corridor() {
        return of(
                "Corridor",
                new MeshBuilder("Stone").floor(0, 0, 30, 3, 0),
                Lists.concat(
                        block(2, 0.7, 8, 3, start -> new Vec3(29, 0, start.z())),
                        block(22.4, 0.7, 8, 3, start -> new Vec3(1, 0, start.z()))));
    }

    /** 32 agents along each of two corridors that are 4 m wide and cross. */
    static CrowdScene crossing() {
        List<Query> eastwards = block(1, 10.8, 8, 4, start -> new Vec3(23, 0, start.z()));
        List<Query> southwards = eastwards.stream()
                .map(errand -> new Query(mirrored(errand.start()), mirrored(errand.goal())))
                .toList();
        return of(
                "Crossing",
                new MeshBuilder("Stone").floor(0, 10, 24, 14, 0).floor(10, 0, 14, 24, 0),
                Lists.concat(eastwards, southwards));
    }

    private static Vec3 mirrored(Vec3 point) {
        return new Vec3(point.z(), point.y(), point.x());
    }

    private static CrowdScene of(String name, MeshBuilder ground, List<Query> errands) {
        return new CrowdScene(name, new LevelObject(name, ground.build(), Transform.IDENTITY), errands);
    }

    private static List<Query> block(double x, double z, int columns, int rows, UnaryOperator<Vec3> goal) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Vec3(x + SPACING * Math.floorDiv(i, rows), 0, z + SPACING * (i % rows)))
                .map(start -> new Query(start, goal.apply(start)))
                .toList();
    }

    CrowdScene turned(double degrees) {
        Transform turn = Transform.yaw(degrees);
        return new CrowdScene(
                name,
                ground.moved(turn),
                errands.stream()
                        .map(errand -> new Query(turn.apply(errand.start()), turn.apply(errand.goal())))
                        .toList());
    }

    Document document() {
        return Document.of(new Source.Geometry(Level.of(List.of(ground))));
    }

    /** Our crowd's run, with the default agent, solver and time step. */
    CrowdTrace walk(Pipeline pipeline) {
        List<AgentStart> starts = errands.stream()
                .map(errand -> new AgentStart(
                        errand.start(),
                        AgentStart.WALKING_SPEED,
                        Agent.DEFAULT.radius(),
                        Targets.of(List.of(errand.goal()))))
                .toList();
        Crowd crowd = new Crowd(
                pipeline.graph(document()), pipeline.solver(Solver.HALOS), starts, List.of(), Crowds.TIME_STEP, 0);
        List<List<Vec3>> steps = new ArrayList<>();
        while (!crowd.isSettled() && crowd.time() < TIME_LIMIT) {
            crowd.step();
            steps.add(crowd.agents().stream()
                    .map(agent -> agent.status() == AgentState.Status.ARRIVED ? CrowdTrace.GONE : agent.position())
                    .toList());
        }
        return new CrowdTrace(steps);
    }
}
