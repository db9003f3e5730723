package dev.gipp.check;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Cancellation;
import dev.gipp.core.MinHeap;
import dev.gipp.core.Vec3;
import dev.gipp.field.SegmentPieces;
import dev.gipp.field.Targets;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reachability;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Tile;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Of the ground that can be reached from one island, finds the tile that is nearest to a goal in a straight line. */
final class NearestGround {
    /** A tile, the number of the goal that it is nearest to, and the nearest point of that goal. */
    record Match(Tile tile, int goal, Vec3 target, double distance) {}

    private final NavMap map;
    private final BitSet islands;
    private final int[] chunks;

    NearestGround(NavMap map, int island) {
        BitSet own = new BitSet();
        own.set(island);
        this.map = map;
        this.islands = new Reachability(map).reachedFrom(own);
        this.chunks = IntStream.range(0, map.grid().chunkCount())
                .filter(chunk -> map.islands().in(chunk).anyMatch(islands::get))
                .toArray();
    }

    /** There must be a goal. A point is a segment of no length. */
    Match to(List<Targets.Segment> goals) {
        Match best = null;
        for (int goal = 0; goal < goals.size(); goal++) {
            Targets.Segment line = goals.get(goal);
            MinHeap nearestFirst = new MinHeap();
            for (int chunk : chunks) {
                nearestFirst.add(leastDistance(map.grid().chunk(chunk), line), chunk);
            }
            while (!nearestFirst.isEmpty() && (best == null || nearestFirst.leastKey() < best.distance)) {
                Cancellation.check();
                best = improved(best, map.grid().chunk(nearestFirst.remove()), goal, line);
            }
        }
        return requireNonNull(best);
    }

    /** No tile in these columns is nearer to the line. */
    private double leastDistance(Rect columns, Targets.Segment line) {
        Grid grid = map.grid();
        if (line.from().equals(line.to())) {
            return grid.planDistance(line.from(), columns);
        }
        Vec3 middle = grid.boundsOf(columns, 0, 0).centre();
        Targets.Segment flat = new Targets.Segment(flattened(line.from()), flattened(line.to()));
        return SegmentPieces.nearestPoint(flat, middle).planDistance(middle)
                - grid.cell() * Math.hypot(columns.width(), columns.depth()) / 2;
    }

    private static Vec3 flattened(Vec3 point) {
        return new Vec3(point.x(), 0, point.z());
    }

    private @Nullable Match improved(@Nullable Match known, Rect columns, int goal, Targets.Segment line) {
        Grid grid = map.grid();
        Match best = known;
        for (int z = columns.minZ(); z < columns.endZ(); z++) {
            for (int x = columns.minX(); x < columns.endX(); x++) {
                for (int rank = map.ranks(x, z) - 1; rank >= 0; rank--) {
                    int island = map.islands().of(x, z, rank);
                    if (island < 0 || !islands.get(island)) {
                        continue;
                    }
                    Vec3 centre = new Vec3(grid.worldX(x + 0.5), map.height(x, z, rank), grid.worldZ(z + 0.5));
                    Vec3 target = SegmentPieces.nearestPoint(line, centre);
                    double distance = target.minus(centre).length();
                    // The margin settles ties the same way wherever the level stands.
                    if (best == null || distance < best.distance - 1e-9) {
                        best = new Match(map.tile(x, z, rank), goal, target, distance);
                    }
                }
            }
        }
        return best;
    }
}
