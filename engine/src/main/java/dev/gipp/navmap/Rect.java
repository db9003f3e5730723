package dev.gipp.navmap;

/** A rectangle of columns; the ends are exclusive. */
public record Rect(int minX, int minZ, int endX, int endZ) {
    public static final Rect NONE = new Rect(0, 0, 0, 0);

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
