package dev.gipp.core;

/** A point in world space: metres, Y up, right-handed. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** To so many decimals, for a point that a person will read. */
    public Vec3 rounded(int decimals) {
        return new Vec3(
                Numbers.rounded(x, decimals).doubleValue(),
                Numbers.rounded(y, decimals).doubleValue(),
                Numbers.rounded(z, decimals).doubleValue());
    }

    /** The distance as seen from above. */
    public double planDistance(Vec3 other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (z - other.z) * (z - other.z));
    }

    /** The point as the command line spells it. */
    @Override
    public String toString() {
        return Numbers.plain(x) + "," + Numbers.plain(y) + "," + Numbers.plain(z);
    }
}
