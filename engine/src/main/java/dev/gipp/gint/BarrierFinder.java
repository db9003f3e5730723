package dev.gipp.gint;

import dev.gipp.navmap.Compass;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.List;

/**
 * Looks at each missing link to see where within the tiles the ground really ends or the wall really stands. Taking
 * whole tiles instead would shut doors that the agent fits through.
 */
final class BarrierFinder {
    /** A wall is somewhere in each sub-cell that it marks, so their centres are right on average. */
    private static final float WALL = 0;

    /** Ground marks every sub-cell that it touches, so on average it ends one sub-cell before an empty centre. */
    private static final float DROP = 0.25f;

    private static final float WHOLE_TILE = 0.125f;

    /** A steep slope neither stops an agent nor drops it at once, so only the middle of its tile counts. */
    private static final int MIDDLE = 0x0660;

    private final Columns columns;
    private final Surfaces[] surfaces;
    private final Limits limits;
    private final Surfaces own;
    private final byte[] links;
    private final List<Barrier> found = new ArrayList<>();

    // The standable tile being looked at.
    private int x;
    private int z;
    private int tile;

    private BarrierFinder(Columns columns, Surfaces[] surfaces, Limits limits, Surfaces own, byte[] links) {
        this.columns = columns;
        this.surfaces = surfaces;
        this.limits = limits;
        this.own = own;
        this.links = links;
    }

    static List<Barrier> find(Columns columns, Surfaces[] surfaces, Limits limits, int chunk, byte[] links) {
        return new BarrierFinder(columns, surfaces, limits, surfaces[chunk], links)
                .scan(columns.grid().chunk(chunk));
    }

    private List<Barrier> scan(Rect chunk) {
        for (z = chunk.minZ(); z < chunk.endZ() && own.count() > 0; z++) {
            for (x = chunk.minX(); x < chunk.endX(); x++) {
                for (tile = own.first(x, z); tile < own.end(x, z); tile++) {
                    int at = Compass.SIDES * tile;
                    if (own.isStandable(tile)
                            && (links[at] == 0 || links[at + 1] == 0 || links[at + 2] == 0 || links[at + 3] == 0)) {
                        lookAround();
                    }
                }
            }
        }
        return found;
    }

    private void lookAround() {
        addDrop(x, z, ~own.support[tile]);
        for (int side = 0; side < Compass.SIDES; side++) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            int rank = Byte.toUnsignedInt(links[Compass.SIDES * tile + side]) - 1;
            if (rank < 0) {
                lookInto(nextX, nextZ);
            } else {
                // The corner of a hole lies in a tile that has all four links.
                Surfaces other = at(nextX, nextZ);
                addDrop(nextX, nextZ, ~other.support[other.first(nextX, nextZ) + rank]);
            }
        }
    }

    private void lookInto(int nextX, int nextZ) {
        ColumnChunk fragments = columns.chunkAt(nextX, nextZ);
        int column = Grid.inChunk(nextX, nextZ);
        int walls = 0;
        int ground = 0;
        int lowestWall = -1;
        for (int fragment = fragments.first(column); fragment < fragments.first(column + 1); fragment++) {
            float aboveFoot =
                    (fragments.normal(fragment) >= limits.normal() ? fragments.low(fragment) : fragments.high(fragment))
                            - own.foot[tile];
            if (aboveFoot > limits.step()) {
                if (fragments.low(fragment) - own.top(tile) < limits.headroom()) {
                    walls |= fragments.mask(fragment);
                    lowestWall = fragment;
                }
            } else if (fragments.normal(fragment) >= limits.groundNormal()
                    && own.entry[tile] - fragments.high(fragment) <= limits.step()) {
                ground |= fragments.mask(fragment);
            }
        }
        if (walls != 0) {
            // Where a floor ends at a wall, the gap behind the wall is no drop.
            add(nextX, nextZ, walls | ~ground, WALL, Reason.NEAR_WALL, fragments.objectName(lowestWall));

        } else if (ground == 0) {
            addDrop(nextX, nextZ, Fragment.FULL_MASK);
        } else {
            addRefusedGround(nextX, nextZ);
        }
    }

    /** There is ground within a step and nothing on it, so that tile is too steep, or a rule blocks it. */
    private void addRefusedGround(int nextX, int nextZ) {
        Surfaces other = at(nextX, nextZ);
        for (int next = other.first(nextX, nextZ); next < other.end(nextX, nextZ); next++) {
            boolean level = Math.abs(other.height[next] - own.height[tile])
                    <= limits.step() + columns.grid().cell();
            if (level && other.reason[next] != Reason.TOO_LOW.code() && other.reason[next] != Reason.TOO_HIGH.code()) {
                boolean steep = other.reason[next] == Reason.TOO_STEEP.code();
                add(
                        nextX,
                        nextZ,
                        steep ? MIDDLE : Fragment.FULL_MASK,
                        steep ? 0 : WHOLE_TILE,
                        Reason.NEAR_WALL,
                        other.object[next]);
                return;
            }
        }
        add(nextX, nextZ, Fragment.FULL_MASK, WHOLE_TILE, Reason.NEAR_DROP, own.object[tile]);
    }

    private Surfaces at(int columnX, int columnZ) {
        return surfaces[columns.grid().chunkOf(columnX, columnZ)];
    }

    private void addDrop(int columnX, int columnZ, int mask) {
        add(columnX, columnZ, mask, DROP, Reason.NEAR_DROP, own.object[tile]);
    }

    private void add(int columnX, int columnZ, int mask, float overreach, Reason reason, String object) {
        if ((mask & Fragment.FULL_MASK) != 0) {
            found.add(new Barrier(
                    x,
                    z,
                    tile - own.first(x, z),
                    columnX,
                    columnZ,
                    mask & Fragment.FULL_MASK,
                    overreach,
                    reason,
                    object));
        }
    }
}
