package dev.gipp.crowd;

import dev.gipp.Bakes;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A level that is turned and moved across the grid, and given its links and agents in its own coordinates. */
final class Stage {
    private final Transform pose;
    private final List<AgentStart> agents = new ArrayList<>();
    private Document document;

    Stage(double degrees, LevelObject... objects) {
        pose = Transform.yaw(degrees).then(Transform.translation(new Vec3(0.0137, 0.01, 0.0071).times(degrees)));
        // The grid starts at the level's bounds, so something must stay behind for the offset to count.
        Stream<LevelObject> marker = Stream.of(Bakes.object("Marker", mesh -> mesh.floor(-0.1, -0.1, 0, 0, -5)));
        document = Bakes.document(Stream.concat(marker, Stream.of(objects).map(object -> object.moved(pose)))
                .toArray(LevelObject[]::new));
    }

    Stage link(Vec3 from, Vec3 to, boolean oneWay) {
        OffMeshLink link = new OffMeshLink(pose.apply(from), pose.apply(to), oneWay);
        document = document.withSettings(
                document.settings().withLinks(Lists.concat(document.settings().links(), List.of(link))));
        return this;
    }

    Stage send(List<Vec3> starts, Vec3 goal) {
        return send(starts, start -> goal);
    }

    Stage send(List<Vec3> starts, UnaryOperator<Vec3> goalOf) {
        starts.forEach(start -> agents.add(Scenes.agent(pose.apply(start), pose.apply(goalOf.apply(start)))));
        return this;
    }

    Crowd crowd(Solver solver, double timeStep) {
        Pipeline pipeline = Bakes.on(Backend.CPU);
        return new Crowd(pipeline.graph(document), pipeline.solver(solver), agents, List.of(), timeStep, 2);
    }

    Crowd crowd() {
        return crowd(Solver.HALOS, Scenes.STEP);
    }
}
