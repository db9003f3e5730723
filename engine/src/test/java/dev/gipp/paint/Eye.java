package dev.gipp.paint;

/** How colours look with and without red-green blindness, in which red and green both become one blend of the two. */
enum Eye {
    NORMAL(1, 0),
    PROTANOPE(0.112, 0.112),
    DEUTERANOPE(0.293, 0.293);

    private final double redInRed;
    private final double redInGreen;

    Eye(double redInRed, double redInGreen) {
        this.redInRed = redInRed;
        this.redInGreen = redInGreen;
    }

    /** The distance in CIELAB, where about 2 is just noticeable. */
    double difference(int one, int other) {
        double[] a = lab(one);
        double[] b = lab(other);
        return Math.hypot(a[0] - b[0], Math.hypot(a[1] - b[1], a[2] - b[2]));
    }

    private double[] lab(int colour) {
        double red = redInRed * linear(colour >> 16) + (1 - redInRed) * linear(colour >> 8);
        double green = redInGreen * linear(colour >> 16) + (1 - redInGreen) * linear(colour >> 8);
        double blue = linear(colour);
        double x = perceived((0.4124 * red + 0.3576 * green + 0.1805 * blue) / 0.9505);
        double y = perceived(0.2126 * red + 0.7152 * green + 0.0722 * blue);
        double z = perceived((0.0193 * red + 0.1192 * green + 0.9505 * blue) / 1.089);
        return new double[] {116 * y - 16, 500 * (x - y), 200 * (y - z)};
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static double perceived(double share) {
        return share > 0.008856 ? Math.cbrt(share) : 7.787 * share + 16.0 / 116;
    }
}
