package dev.gipp.navmap;

import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A rectangle of columns; the ends are exclusive. */
public record Rect(int minX, int minZ, int endX, int endZ) {
    public static final Rect NONE = new Rect(0, 0, 0, 0);

    public static Rect ofColumn(int x, int z) {
        return new Rect(x, z, x + 1, z + 1);
    }

    /** The columns of a straight line, after its first and up to its last. Each shares a side with the one before. */
    public static Stream<Rect> columnsAlong(int fromX, int fromZ, int toX, int toZ) {
        long across = Math.abs((long) toX - fromX);
        long steps = across + Math.abs((long) toZ - fromZ);
        return LongStream.rangeClosed(1, steps).mapToObj(step -> {
            long alongX = Math.round((double) step * across / steps);
            return ofColumn(
                    fromX + (int) alongX * Integer.compare(toX, fromX),
                    fromZ + (int) (step - alongX) * Integer.compare(toZ, fromZ));
        });
    }

    public int width() {
        return endX - minX;
    }

    public int depth() {
        return endZ - minZ;
    }

    public boolean isEmpty() {
        return endX <= minX || endZ <= minZ;
    }

    public boolean contains(int x, int z) {
        return x >= minX && z >= minZ && x < endX && z < endZ;
    }

    public Rect grown(int margin) {
        return new Rect(minX - margin, minZ - margin, endX + margin, endZ + margin);
    }

    public Rect within(Rect other) {
        return new Rect(
                Math.max(minX, other.minX),
                Math.max(minZ, other.minZ),
                Math.min(endX, other.endX),
                Math.min(endZ, other.endZ));
    }

    public Rect union(Rect other) {
        return new Rect(
                Math.min(minX, other.minX),
                Math.min(minZ, other.minZ),
                Math.max(endX, other.endX),
                Math.max(endZ, other.endZ));
    }
}
