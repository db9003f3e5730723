package dev.gipp.check.diff;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The walkable tiles of one version of a map, held against the other version by their places in the world. */
final class Ground {
    /** Connected tiles, with one near their middle, and the object that most of them blame. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares patches.
    record Patch(int[] nodes, double area, Vec3 at, String object) {}

    private final WalkGraph graph;
    private final NavMap map;
    private final NavMap other;
    /** For each node, the island of the same ground in the other version, or -1. */
    private final int[] otherIslands;

    private final Map<Integer, List<Integer>> linked = new HashMap<>();

    Ground(WalkGraph graph, NavMap other) {
        this.graph = graph;
        this.map = graph.map();
        this.other = other;
        this.otherIslands = new int[graph.size()];
        for (OffMeshLink link : map.offMeshLinks()) {
            int from = graph.node(map.surfaceAt(link.from()).orElseThrow());
            int to = graph.node(map.surfaceAt(link.to()).orElseThrow());
            linked.computeIfAbsent(from, unused -> new ArrayList<>()).add(to);
            linked.computeIfAbsent(to, unused -> new ArrayList<>()).add(from);
        }
        // Where the two grids are not in line, every edge moves by up to a cell, which is no change.
        int slack = isInLine(map.grid(), other.grid()) ? 0 : 1;
        Arrays.parallelSetAll(otherIslands, node -> islandNear(graph.centre(node), slack));
    }

    private static boolean isInLine(Grid one, Grid other) {
        return one.cell() == other.cell()
                && DoubleStream.of(
                                one.gridX(other.origin().x()),
                                one.gridZ(other.origin().z()))
                        .allMatch(cells -> Math.abs(cells - Math.rint(cells)) < 1e-3);
    }

    private int islandNear(Vec3 point, int slack) {
        for (int direction = -1; direction < slack * Compass.DIRECTIONS; direction++) {
            int x = other.grid().columnX(point.x()) + (direction < 0 ? 0 : Compass.dx(direction));
            int z = other.grid().columnZ(point.z()) + (direction < 0 ? 0 : Compass.dz(direction));
            for (int rank = 0; rank < other.ranks(x, z); rank++) {
                if (other.isWalkable(x, z, rank) && Math.abs(other.height(x, z, rank) - point.y()) <= sameHeight()) {
                    return other.islands().of(x, z, rank);
                }
            }
        }
        return -1;
    }

    private double sameHeight() {
        return Math.max(map.agent().step(), 2 * other.grid().cell());
    }

    WalkGraph graph() {
        return graph;
    }

    /** The island that a node's ground belongs to in the other version, or -1 if that has none there. */
    int otherIsland(int node) {
        return otherIslands[node];
    }

    /** The connected parts of some nodes, the largest first. */
    List<Patch> patches(IntPredicate wanted) {
        BitSet left = new BitSet();
        IntStream.range(0, graph.size()).filter(wanted).forEach(left::set);
        List<Patch> patches = new ArrayList<>();
        for (int start = left.nextSetBit(0); start >= 0; start = left.nextSetBit(start)) {
            Cancellation.check();
            IntList nodes = new IntList();
            nodes.add(start);
            left.clear(start);
            for (int i = 0; i < nodes.size(); i++) {
                neighbours(nodes.get(i)).filter(left::get).forEach(next -> {
                    left.clear(next);
                    nodes.add(next);
                });
            }
            patches.add(patchOf(nodes.toArray()));
        }
        patches.sort(Comparator.comparingDouble(patch -> -patch.area));
        return patches;
    }

    private IntStream neighbours(int node) {
        return IntStream.range(0, Compass.SIDES)
                .filter(side -> graph.isOpen(node, side))
                .map(side -> graph.neighbour(node, side));
    }

    /** Those, and the other ends of the links at it. */
    IntStream waysFrom(int node) {
        return IntStream.concat(
                neighbours(node), linked.getOrDefault(node, List.of()).stream().mapToInt(Integer::intValue));
    }

    private Patch patchOf(int[] nodes) {
        List<Integer> sample = IntStream.iterate(0, i -> i < nodes.length, i -> i + 1 + nodes.length / 500)
                .mapToObj(i -> nodes[i])
                .toList();
        Vec3 mean =
                sample.stream().map(graph::centre).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / sample.size());
        Vec3 middle = sample.stream()
                .map(graph::centre)
                .min(Comparator.comparingDouble(centre -> centre.minus(mean).length()))
                .orElseThrow();
        return new Patch(
                nodes, nodes.length * map.grid().cell() * map.grid().cell(), middle.rounded(2), blameFor(sample));
    }

    /** What the other version has in the way of most of these nodes. If it has no surface there, that is their own object. */
    String blameFor(List<Integer> nodes) {
        Map<String, Long> votes =
                nodes.stream().collect(Collectors.groupingBy(this::blameFor, TreeMap::new, Collectors.counting()));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    private String blameFor(int node) {
        Vec3 point = graph.centre(node);
        List<Tile> column =
                other.column(other.grid().columnX(point.x()), other.grid().columnZ(point.z()));
        String own = graph.tile(node).object();
        Set<String> unchanged = map
                .column(map.grid().columnX(point.x()), map.grid().columnZ(point.z()))
                .stream()
                .map(Tile::object)
                .collect(Collectors.toSet());
        // From the top down, so this is the tile at the point's height or else the one above it. A roof that both have
        // is no cause.
        return column.stream()
                .filter(tile -> tile.height() >= point.y() - sameHeight())
                .filter(tile -> tile.height() <= point.y() + map.agent().height() || !unchanged.contains(tile.object()))
                .reduce((higher, lower) -> lower)
                .map(Tile::object)
                .orElse(own);
    }
}
