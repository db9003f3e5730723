package dev.gipp.mesh;

import dev.gipp.core.Vec3;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Three indices of vertices, anticlockwise as seen from above: (b−a)×(c−a) points up. */
public record Triangle(int a, int b, int c) {
    public List<Integer> corners() {
        return List.of(a, b, c);
    }

    /** As long as twice its area. */
    public Vec3 normal(IntFunction<Vec3> positions) {
        Vec3 first = positions.apply(a);
        return positions.apply(b).minus(first).cross(positions.apply(c).minus(first));
    }

    Triangle renumbered(IntUnaryOperator numbers) {
        return new Triangle(numbers.applyAsInt(a), numbers.applyAsInt(b), numbers.applyAsInt(c));
    }
}
