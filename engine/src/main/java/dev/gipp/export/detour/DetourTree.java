package dev.gipp.export.detour;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A tile's bounding-volume tree: boxes in 16-bit steps from the tile's least corner, in depth-first order. */
final class DetourTree {
    static final int NODE_BYTES = 16;

    /** Short of 65,535, because Detour rounds a query's box outwards in 16 bits too. */
    private static final int STEPS = 65_000;

    private static final List<ToDoubleFunction<Vec3>> AXES = List.of(Vec3::x, Vec3::y, Vec3::z);

    private final Bounds tile;
    private final List<Bounds> polygons;

    DetourTree(Bounds tile, List<Bounds> polygons) {
        this.tile = tile;
        this.polygons = polygons;
    }

    int nodeCount() {
        return nodesOver(polygons.size());
    }

    float stepsPerMetre() {
        return (float) (STEPS / Math.max(tile.planLength(), tile.size().y()));
    }

    void writeTo(ByteBuffer out) {
        write(IntStream.range(0, polygons.size()).boxed().toList(), out);
    }

    private static int nodesOver(int leaves) {
        return 2 * leaves - 1;
    }

    private void write(List<Integer> group, ByteBuffer out) {
        Bounds box = group.stream().map(polygons::get).reduce(Bounds::union).orElseThrow();
        putSteps(box.min(), Math::floor, out);
        putSteps(box.max(), Math::ceil, out);
        if (group.size() == 1) {
            out.putInt(group.get(0));
            return;
        }
        // A query that misses the box skips this many nodes.
        out.putInt(-nodesOver(group.size()));
        ToDoubleFunction<Vec3> longest = AXES.stream()
                .max(Comparator.comparingDouble(axis -> axis.applyAsDouble(box.size())))
                .orElseThrow();
        List<Integer> sorted = group.stream()
                .sorted(Comparator.comparingDouble(
                        polygon -> longest.applyAsDouble(polygons.get(polygon).centre())))
                .toList();
        write(sorted.subList(0, sorted.size() / 2), out);
        write(sorted.subList(sorted.size() / 2, sorted.size()), out);
    }

    private void putSteps(Vec3 point, DoubleUnaryOperator rounding, ByteBuffer out) {
        Vec3 steps = point.minus(tile.min()).times(stepsPerMetre());
        for (ToDoubleFunction<Vec3> axis : AXES) {
            out.putShort((short) (int) Math.max(0, rounding.applyAsDouble(axis.applyAsDouble(steps))));
        }
    }
}
