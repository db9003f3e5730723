package dev.gipp.paint;

import static java.util.Objects.requireNonNull;

import dev.gipp.Bakes;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.Crowd;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.Front;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Tile;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small levels, their pictures, and ways to read those. */
final class Pictures {
    static final Document BRIDGE = Bakes.document(
                    Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 6, 0)),
                    Bakes.object("Bridge", mesh -> mesh.floor(4, 0, 6, 8, 3)))
            .withGoals(List.of(new Vec3(9, 0, 3)))
            .withAgents(List.of(new Vec3(1, 0, 3)));

    /** A wall from the north edge to z = 4, between the agent and the goal. */
    static final Document WALL = Bakes.document(
                    Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 8, 0)),
                    Bakes.object("Wall", mesh -> mesh.box(4.8, 0, 0, 5.2, 2, 4)))
            .withGoals(List.of(new Vec3(9.05, 0, 1.05)))
            .withAgents(List.of(new Vec3(1, 0, 1)));

    /** Strips of 2 m along X that cost 0.5, 1, 3 and 8. */
    static final Document PRICED = Bakes.document(
                    Bakes.object("Road", mesh -> mesh.floor(0, 0, 2, 4, 0)),
                    Bakes.object("Grass", mesh -> mesh.floor(2, 0, 4, 4, 0)),
                    Bakes.object("Mud", mesh -> mesh.floor(4, 0, 6, 4, 0)),
                    Bakes.object("Bog", mesh -> mesh.floor(6, 0, 8, 4, 0)))
            .withRules(rules -> rules.withCosts(List.of(
                    new CostRule(new Glob("Road"), 0.5),
                    new CostRule(new Glob("Mud"), 3),
                    new CostRule(new Glob("Bog"), 8))));

    private Pictures() {}

    static ViewData solved(Document document) {
        Outcome outcome = Bakes.on(Backend.CPU).update(document);
        return ViewData.of(outcome.bake().playable()).withField(outcome.field());
    }

    /** With a second agent on the bridge, which is then playable, and hides the ground under it. */
    static Document bridgeInUse() {
        return BRIDGE.withAgents(Lists.plus(BRIDGE.agents(), new Vec3(5, 3, 3)));
    }

    /** All that the view needs, with the document's first agent for a crowd and two polygons to a cluster. */
    static ViewData complete(Document plain, MapView view) {
        Document document = view == MapView.REGIONS ? plain.withSolver(Solver.OPM) : plain;
        Pipeline pipeline = Bakes.on(Backend.CPU);
        ViewData data = solved(document);
        AgentStart agent = new AgentStart(document.agents().get(0), 1.4, 0.3, document.targets());
        Crowd crowd =
                new Crowd(pipeline.graph(document), pipeline.solver(Solver.HALOS), List.of(agent), List.of(), 0.1, 1);
        IntStream.range(0, 100).forEach(step -> crowd.step());
        return data.withTraffic(crowd.traffic())
                .withMesh(pipeline.mesh(document))
                .withClusters(index -> index / 2)
                .withFronts(List.of(
                        new Front("Red", requireNonNull(data.field())),
                        new Front(
                                "Blue",
                                requireNonNull(solved(document.withGoals(document.agents()))
                                        .field()))));
    }

    static MapPicture picture(ViewData data, MapView view) {
        return new MapPicture(data, view, Slice.ALL_FLOORS, 1000);
    }

    static MapPicture picture(Document document, MapView view) {
        return picture(solved(document), view);
    }

    /** The colour of the surface nearest to a world point. */
    static int colourAt(MapPicture picture, double x, double y, double z) {
        Tile tile = picture.slice().map().surfaceAt(new Vec3(x, y, z)).orElseThrow();
        return picture.colour(tile.x(), tile.z(), tile.rank());
    }

    /** What a reader of the legend takes the colour at a point to mean. */
    static String labelAt(MapPicture picture, double x, double y, double z) {
        int colour = colourAt(picture, x, y, z);
        return picture.legend().entries().stream()
                .filter(entry -> entry.colour() == colour)
                .map(Legend.Entry::label)
                .collect(Collectors.joining(" or "));
    }

    static LevelObject slope(double minX, double degrees) {
        double rise = 3 * Math.tan(Math.toRadians(degrees));
        return Bakes.object(
                "Slope",
                mesh -> mesh.face(
                        new Vec3(minX, 0, 0),
                        new Vec3(minX, 0, 3),
                        new Vec3(minX + 3, rise, 3),
                        new Vec3(minX + 3, rise, 0)));
    }
}
