package dev.gipp.mesh;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Three indices of vertices, anticlockwise as seen from above: (b−a)×(c−a) points up. */
public record Triangle(int a, int b, int c) {
    public List<Integer> corners() {
        return List.of(a, b, c);
    }

    Triangle renumbered(IntUnaryOperator numbers) {
        return new Triangle(numbers.applyAsInt(a), numbers.applyAsInt(b), numbers.applyAsInt(c));
    }
}
