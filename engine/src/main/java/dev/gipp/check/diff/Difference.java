package dev.gipp.check.diff;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Outcome;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What differs between two bakes of a level: the ground, what can be reached of it, and the agents' routes. */
public final class Difference {
    /** Square metres. A smaller patch is listed only through what it cuts off. */
    private static final double LEAST_AREA = 0.25;

    /** A route has grown by at least this share, and these metres. */
    private static final double LEAST_SHARE = 0.02;

    private static final double LEAST_METRES = 0.5;

    private final Outcome before;
    private final Outcome after;
    private final Ground old;
    private final Ground fresh;
    private final List<Change> changes = new ArrayList<>();
    private final List<ChangeColouring.Mark> marks = new ArrayList<>();

    /** The routes of agents that stand in the same places in both are compared. */
    public Difference(Outcome before, Outcome after) {
        this.before = before;
        this.after = after;
        this.old = new Ground(new WalkGraph(before.map()), after.map());
        this.fresh = new Ground(new WalkGraph(after.map()), before.map());
        addGround(old, Change.Kind.LOST, "lost");
        addGround(fresh, Change.Kind.GAINED, "gained");
        addReach();
        addRoutes();
        changes.sort(Comparator.comparing(Change::kind).thenComparingDouble(change -> -change.amount()));
    }

    /** The worst first. */
    public List<Change> changes() {
        return List.copyOf(changes);
    }

    /** On the new map, unless the old one has more of the changes in it. */
    public MapPicture picture() {
        Outcome base = ChangeColouring.countOn(before.map(), marks) > ChangeColouring.countOn(after.map(), marks)
                ? before
                : after;
        Playable playable = base.bake().playable();
        return new MapPicture(
                ViewData.of(playable),
                new ChangeColouring(base.map(), marks),
                new Slice(playable, Slice.ALL_FLOORS),
                Window.over(base.map().grid(), Grid.MAX_SIDE));
    }

    private void addGround(Ground side, Change.Kind kind, String verb) {
        for (Ground.Patch patch : side.patches(node -> side.otherIsland(node) < 0)) {
            add(side, patch, kind, patch.object(), " of ground is " + verb);
        }
    }

    private void add(Ground side, Ground.Patch patch, Change.Kind kind, String object, String what) {
        marks.add(new ChangeColouring.Mark(kind, side.graph(), patch));
        if (patch.area() >= LEAST_AREA) {
            changes.add(new Change(
                    kind,
                    patch.area(),
                    patch.at(),
                    object,
                    Numbers.squareMetres(patch.area()) + what + because(object)));
        }
    }

    private static String because(String object) {
        return object.isEmpty() ? "." : ", because of " + Text.quoted(object) + ".";
    }

    /** Both versions are walked from one place: where the first agent stands, or else on the largest ground that they share. */
    private void addReach() {
        WalkGraph graph = old.graph();
        Stream<Integer> atMarkers = Stream.concat(
                        before.document().agents().stream(), before.document().goals().stream())
                .flatMap(point -> Spot.near(graph.map(), point).stream())
                .map(spot -> graph.node(spot.tile()));
        Stream.concat(atMarkers, largestShared().stream())
                .filter(node -> old.otherIsland(node) >= 0)
                .findFirst()
                .ifPresent(start -> {
                    BitSet then = reached(before.map(), graph.island(start));
                    BitSet now = reached(after.map(), old.otherIsland(start));
                    addReach(old, then, now, Change.Kind.CUT_OFF, " is cut off");
                    addReach(fresh, now, then, Change.Kind.JOINED, " can now be reached");
                });
    }

    private Optional<Integer> largestShared() {
        WalkGraph graph = old.graph();
        Playable playable = before.bake().playable();
        return old.patches(node -> old.otherIsland(node) >= 0 && playable.has(graph.island(node))).stream()
                .findFirst()
                .map(patch -> patch.nodes()[0]);
    }

    private static BitSet reached(NavMap map, int island) {
        BitSet start = new BitSet();
        start.set(island);
        return new Reachability(map).reachedFrom(start);
    }

    /** The blame falls on missing ground that led to a patch, on foot or by a link. Ground that touches the rest comes first. */
    private void addReach(Ground side, BitSet own, BitSet others, Change.Kind kind, String what) {
        WalkGraph graph = side.graph();
        IntPredicate isKept = node -> side.otherIsland(node) >= 0 && others.get(side.otherIsland(node));
        List<Ground.Patch> gaps = side.patches(node -> side.otherIsland(node) < 0).stream()
                .sorted(Comparator.comparing(
                        gap -> IntStream.of(gap.nodes()).flatMap(side::waysFrom).noneMatch(isKept)))
                .toList();
        for (Ground.Patch patch : side.patches(
                node -> side.otherIsland(node) >= 0 && own.get(graph.island(node)) && !isKept.test(node))) {
            int island = side.otherIsland(patch.nodes()[0]);
            String object = gaps.stream()
                    .filter(gap -> IntStream.of(gap.nodes())
                            .flatMap(side::waysFrom)
                            .anyMatch(node -> side.otherIsland(node) == island))
                    .findFirst()
                    .map(Ground.Patch::object)
                    .orElse("");
            add(side, patch, kind, object, what);
        }
    }

    private void addRoutes() {
        List<Vec3> agents = after.document().agents();
        for (int agent = 0; agent < Math.min(agents.size(), after.paths().size()); agent++) {
            int earlier = before.document().agents().indexOf(agents.get(agent));
            if (earlier >= 0
                    && earlier < before.paths().size()
                    && before.paths().get(earlier) instanceof PathResult.Found was) {
                addRoute("Agent " + (agent + 1), was, after.paths().get(agent));
            }
        }
    }

    private void addRoute(String agent, PathResult.Found was, PathResult is) {
        List<Integer> nodes = nodesAlong(was.points());
        List<Integer> blocked = is instanceof PathResult.Found
                ? nodes.stream().filter(node -> old.otherIsland(node) < 0).toList()
                : impassable(nodes);
        Vec3 at = (blocked.isEmpty() ? was.points().get(0) : old.graph().centre(blocked.get(0))).rounded(2);
        String object = old.blameFor(blocked);
        if (!(is instanceof PathResult.Found now)) {
            changes.add(new Change(
                    Change.Kind.ROUTE_BROKEN, 0, at, object, agent + " no longer reaches a goal" + because(object)));
        } else if (now.length() - was.length() > Math.max(LEAST_METRES, LEAST_SHARE * was.length())) {
            changes.add(new Change(
                    Change.Kind.ROUTE_LONGER,
                    now.length() - was.length(),
                    at,
                    object,
                    agent + " walks " + Numbers.metres(now.length()) + " in place of " + Numbers.metres(was.length())
                            + because(object)));
        }
    }

    /** The last stretch of lost ground before a route gets to where no way leads any more. Earlier ones can be walked round. */
    private List<Integer> impassable(List<Integer> route) {
        BitSet reachable = route.stream()
                .map(old::otherIsland)
                .filter(island -> island >= 0)
                .findFirst()
                .map(island -> reached(after.map(), island))
                .orElseGet(BitSet::new);
        List<Integer> stretch = new ArrayList<>();
        for (int node : route) {
            int island = old.otherIsland(node);
            if (island < 0) {
                stretch.add(node);
            } else if (reachable.get(island)) {
                stretch.clear();
            } else {
                break;
            }
        }
        return stretch;
    }

    /** The old ground under a route. */
    private List<Integer> nodesAlong(List<Vec3> route) {
        NavMap map = before.map();
        return IntStream.range(1, route.size())
                .boxed()
                .flatMap(i -> {
                    Vec3 leg = route.get(i).minus(route.get(i - 1));
                    int steps = 1 + (int) (2 * leg.length() / map.grid().cell());
                    return IntStream.range(0, steps)
                            .mapToObj(step -> route.get(i - 1).plus(leg.times((double) step / steps)));
                })
                .flatMap(point -> map.surfaceAt(point).stream())
                .filter(Tile::isWalkable)
                .map(old.graph()::node)
                .toList();
    }
}
