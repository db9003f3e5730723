package dev.gipp.links;

import dev.gipp.core.Compass;
import dev.gipp.navmap.NavMap;

/** Looks for a short walk between two tiles: straight, or else round whatever is in the way. It never reports a false one. */
final class Walks {
    /** Along a rim, it looks for the straight way after every so many sides. */
    private static final int LOOK_INTERVAL = 3;

    /** Where a straight walk ends, and the side that stops it; or -1 if it got to its last column. */
    private record Stop(Foothold tile, int side) {}

    private Walks() {}

    /** The length is in cells. */
    static boolean within(NavMap map, Foothold from, Foothold to, double length) {
        if (from.distance(to) > length) {
            return false;
        }
        Stop stop = straight(map, from, to);
        if (stop.side < 0) {
            return stop.tile.equals(to);
        }
        double left = length - from.distance(stop.tile);
        return round(map, stop, RimWalker.CLOCKWISE, to, left) || round(map, stop, RimWalker.ANTICLOCKWISE, to, left);
    }

    private static boolean round(NavMap map, Stop start, int hand, Foothold to, double length) {
        RimWalker walker = new RimWalker(map, start.tile, start.side, hand);
        Foothold last = start.tile;
        for (double left = length; last.distance(to) <= left; ) {
            for (int i = 0; i < LOOK_INTERVAL; i++) {
                walker.advance();
            }
            Foothold here = walker.tile();
            // Circling on one tile must use the length up too.
            left -= Math.max(1, last.distance(here));
            if (here.distance(to) <= left && straight(map, here, to).tile.equals(to)) {
                return true;
            }
            last = here;
        }
        return false;
    }

    private static Stop straight(NavMap map, Foothold from, Foothold to) {
        int x = from.x();
        int z = from.z();
        int rank = from.rank();
        Line line = new Line(to.x() - x, to.z() - z);
        for (int steps = Math.abs(to.x() - x) + Math.abs(to.z() - z); steps > 0; steps--) {
            int side = line.advance();
            int next = map.link(x, z, rank, side);
            if (next < 0) {
                return new Stop(new Foothold(x, z, rank), side);
            }
            x += Compass.dx(side);
            z += Compass.dz(side);
            rank = next;
        }
        return new Stop(new Foothold(x, z, rank), -1);
    }
}
