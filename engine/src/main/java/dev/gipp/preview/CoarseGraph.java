package dev.gipp.preview;

import dev.gipp.core.DisjointSets;
import dev.gipp.core.Lists;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.GoalPiece;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.Draper;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Jump;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Islands;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The graph of a {@link CoarseMap}. It joins what the fine map joins, and points snap to the fine map on their way in. */
final class CoarseGraph {
    private final CoarseMap coarse;
    private final WalkGraph nodes;
    private final WalkGraph graph;

    CoarseGraph(CoarseMap coarse) {
        this.coarse = coarse;
        this.nodes = new WalkGraph(coarse.map());
        this.graph = nodes.withJumps(Lists.concat(offMeshJumps(), bridges()));
    }

    private List<Jump> offMeshJumps() {
        return coarse.fine().offMeshLinks().stream()
                .flatMap(OffMeshLink::directions)
                .flatMap(link -> endAt(link.from())
                        .flatMap(from -> endAt(link.to())
                                .map(to -> new Jump(
                                        from,
                                        to,
                                        link.price() / coarse.map().grid().cell())))
                        .stream())
                .toList();
    }

    private Optional<Place> endAt(Vec3 point) {
        return coarse.fine().surfaceAt(point).flatMap(tile -> placeOf(new Spot(point, tile)));
    }

    /** Jumps in place of those contacts that got no link, and without which some ground would be cut off. */
    private List<Jump> bridges() {
        List<Contacts.Contact> spare = coarse.spareContacts().toList();
        if (spare.isEmpty()) {
            return List.of();
        }
        Islands islands = coarse.map().islands();
        DisjointSets joined = new DisjointSets(islands.count());
        List<Jump> bridges = new ArrayList<>();
        for (Contacts.Contact contact : spare) {
            Place one = Place.centre(nodes, nodes.node(contact.x(), contact.z(), contact.rank()));
            Place other = Place.centre(nodes, nodes.node(contact.otherX(), contact.otherZ(), contact.otherRank()));
            if (joined.find(nodes.island(one.node())) != joined.find(nodes.island(other.node()))) {
                joined.join(nodes.island(one.node()), nodes.island(other.node()));
                bridges.add(new Jump(one, other, 1));
                bridges.add(new Jump(other, one, 1));
            }
        }
        return bridges;
    }

    private Optional<Place> placeOf(Spot spot) {
        Tile tile = spot.tile();
        int rank = coarse.rankOf(tile.x(), tile.z(), tile.rank());
        if (rank == Blocks.NONE) {
            return Optional.empty();
        }
        Grid grid = coarse.map().grid();
        return Optional.of(Place.inside(
                nodes,
                nodes.node(tile.x() >> coarse.shift(), tile.z() >> coarse.shift(), rank),
                new GridPoint(
                        grid.gridX(spot.point().x()), grid.gridZ(spot.point().z())),
                GridPoint.HAIR));
    }

    private Optional<Place> near(Vec3 point) {
        return Spot.near(coarse.fine(), point).flatMap(this::placeOf);
    }

    CoarseMap coarse() {
        return coarse;
    }

    /** Without the nodes that a forecast closes. */
    WalkGraph graph(Forecast forecast) {
        BitSet closed = new BitSet();
        for (int node = 0; node < graph.size() && !forecast.changesNothing(); node++) {
            NavChunk chunk = coarse.map().chunkAt(graph.x(node), graph.z(node));
            int tile = chunk.first(graph.x(node), graph.z(node)) + graph.rank(node);
            if (forecast.of(Reason.WALKABLE, chunk.normal(tile), chunk.height(tile)) != Reason.WALKABLE) {
                closed.set(node);
            }
        }
        return closed.isEmpty() ? graph : graph.blocking(closed);
    }

    Plan plan(Targets targets) {
        List<GoalPiece> goals = new ArrayList<>();
        List<Stream<Vec3>> points = Lists.concat(
                targets.points().stream().map(Stream::of).toList(),
                targets.segments().stream().map(this::pointsAlong).toList());
        IntStream.range(0, points.size())
                .filter(targets::wants)
                .forEach(goal -> points.get(goal)
                        .forEach(point -> near(point).ifPresent(place -> goals.add(GoalPiece.at(goal, place)))));
        return new Plan(
                goals,
                targets.boosts().stream()
                        .flatMap(boost -> mark(boost.point(), boost.factor()))
                        .toList(),
                marks(targets.avoided()),
                marks(targets.fled()),
                List.of());
    }

    /** About one for each block. */
    private Stream<Vec3> pointsAlong(Targets.Segment segment) {
        Grid grid = coarse.map().grid();
        int steps = 1
                + (int) Math.min(segment.from().planDistance(segment.to()) / grid.cell(), grid.width() + grid.depth());
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step ->
                        segment.from().plus(segment.to().minus(segment.from()).times((double) step / steps)));
    }

    private List<Plan.Mark> marks(List<Targets.Hazard> hazards) {
        return hazards.stream()
                .flatMap(hazard -> mark(hazard.point(), hazard.radius()))
                .toList();
    }

    private Stream<Plan.Mark> mark(Vec3 point, double value) {
        return near(point).map(place -> new Plan.Mark(place, value)).stream();
    }

    /** For a field over {@link #graph}. */
    List<PathResult> paths(Field field, List<Vec3> starts) {
        return Parallel.map(
                starts,
                start -> near(start)
                        .flatMap(field::roughRoute)
                        .<PathResult>map(route -> Draper.drape(field.graph(), route))
                        .orElse(Preview.NO_WAY));
    }
}
