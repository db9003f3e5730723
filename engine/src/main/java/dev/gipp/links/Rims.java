package dev.gipp.links;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.List;

/** Samples the rim of a map's walkable ground, and finds the direction that leads straight out from each sample. */
final class Rims {
    /** The rim's direction is that of the line to where it is after so many sides, either way. */
    static final int CHORD = 8;

    /** Metres between samples. */
    private static final double SPACING = 0.5;

    /** A rim that turns by more than this many radians has a corner, where rays fan out this far apart. */
    private static final double CORNER = Math.toRadians(45);

    private static final double FAN = Math.toRadians(20);

    private final NavMap map;
    private final int spacing;
    private final List<Ray> rays = new ArrayList<>();

    private Rims(NavMap map) {
        this.map = map;
        this.spacing = (int) Numbers.clamp(Math.rint(SPACING / map.grid().cell()), 1, CHORD);
    }

    static List<Ray> raysIn(NavMap map, int index) {
        Rims rims = new Rims(map);
        NavChunk chunk = map.chunk(index);
        Rect area = map.grid().chunk(index);
        for (int z = area.minZ(); z < area.endZ() && chunk.tileCount() > 0; z++) {
            for (int x = area.minX(); x < area.endX(); x++) {
                boolean isAtBorder =
                        x == area.minX() || z == area.minZ() || x == area.endX() - 1 || z == area.endZ() - 1;
                for (int top = chunk.first(x, z), tile = top, end = chunk.end(x, z); tile < end; tile++) {
                    if (chunk.isWalkable(tile) && (isAtBorder || !isOpenAllRound(chunk, tile, x, z))) {
                        rims.sample(x, z, tile - top);
                    }
                }
            }
        }
        return List.copyOf(rims.rays);
    }

    /** From one closed side of a tile, whether it is a sample or not. */
    static List<Ray> raysFrom(NavMap map, Foothold tile, int side) {
        Rims rims = new Rims(map);
        rims.addRays(tile, side);
        return rims.rays;
    }

    /** For a tile whose neighbours are in its own chunk. */
    private static boolean isOpenAllRound(NavChunk chunk, int tile, int x, int z) {
        return isOpen(chunk, chunk.linkedRank(tile, Compass.EAST), x + 1, z)
                && isOpen(chunk, chunk.linkedRank(tile, Compass.WEST), x - 1, z)
                && isOpen(chunk, chunk.linkedRank(tile, Compass.SOUTH), x, z + 1)
                && isOpen(chunk, chunk.linkedRank(tile, Compass.NORTH), x, z - 1);
    }

    private static boolean isOpen(NavChunk chunk, int rank, int x, int z) {
        return rank >= 0 && chunk.isWalkable(chunk.first(x, z) + rank);
    }

    private void sample(int x, int z, int rank) {
        for (int side = 0; side < Compass.SIDES; side++) {
            if (map.link(x, z, rank, side) < 0) {
                Foothold tile = new Foothold(x, z, rank);
                if ((Compass.dx(side) == 0 ? x : z) % spacing == 0) {
                    addRays(tile, side);
                } else {
                    sampleTip(tile, side);
                }
            }
        }
    }

    /** The end of a plank may be too narrow for any sample to fall on it. */
    private void sampleTip(Foothold first, int side) {
        int ahead = (side + RimWalker.CLOCKWISE) % Compass.SIDES;
        if (first.next(map, Compass.opposite(ahead)) != null) {
            return;
        }
        List<Foothold> run = new ArrayList<>();
        for (Foothold tile = first; tile != null; tile = tile.next(map, ahead)) {
            if (tile.next(map, side) != null || (Compass.dx(side) == 0 ? tile.x() : tile.z()) % spacing == 0) {
                return;
            }
            run.add(tile);
        }
        addRays(run.get(run.size() / 2), side);
    }

    private void addRays(Foothold tile, int side) {
        RimWalker ahead = chordEnd(tile, side, RimWalker.CLOCKWISE);
        RimWalker behind = chordEnd(tile, side, RimWalker.ANTICLOCKWISE);
        double x = tile.x() + 0.5 * Compass.dx(side);
        double z = tile.z() + 0.5 * Compass.dz(side);
        double first = turnOfNormal(side, x - behind.edgeX(), z - behind.edgeZ());
        double last = turnOfNormal(side, ahead.edgeX() - x, ahead.edgeZ() - z);
        if (last - first <= CORNER) {
            add(
                    tile,
                    side,
                    turnOfNormal(side, ahead.edgeX() - behind.edgeX(), ahead.edgeZ() - behind.edgeZ()),
                    first - last > CORNER);
            return;
        }
        int gaps = 2 * (int) Math.ceil((last - first) / (2 * FAN));
        for (int i = 0; i <= gaps; i++) {
            add(tile, side, first + (last - first) * i / gaps, true);
        }
    }

    private RimWalker chordEnd(Foothold tile, int side, int hand) {
        RimWalker walker = new RimWalker(map, tile, side, hand);
        // After two corners it would be on its way back.
        for (int i = 0; i < CHORD && Math.abs(walker.outwardTurns()) < 2; i++) {
            walker.advance();
        }
        return walker;
    }

    /** The radians clockwise from a side's own direction to the outward normal of a piece of the rim. */
    private static double turnOfNormal(int side, double alongX, double alongZ) {
        double outwards = alongZ * Compass.dx(side) - alongX * Compass.dz(side);
        double sideways = -alongX * Compass.dx(side) - alongZ * Compass.dz(side);
        return sideways == 0 ? 0 : StrictMath.atan2(sideways, outwards);
    }

    private void add(Foothold tile, int side, double turn, boolean isAtCorner) {
        double cos = turn == 0 ? 1 : StrictMath.cos(turn);
        double sin = turn == 0 ? 0 : StrictMath.sin(turn);
        rays.add(new Ray(
                tile,
                Compass.dx(side) * cos - Compass.dz(side) * sin,
                Compass.dz(side) * cos + Compass.dx(side) * sin,
                isAtCorner));
    }
}
