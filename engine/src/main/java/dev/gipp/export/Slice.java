package dev.gipp.export;

import dev.gipp.field.Field;
import dev.gipp.navmap.Floors;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which tile of each column is seen: that of one floor, or the highest of all. */
public final class Slice {
    /** In place of a floor: every floor, as seen from above. */
    public static final int ALL_FLOORS = -1;

    private final NavMap map;
    private final int floor;
    private final @Nullable Field field;

    /**
     * Chooses a floor from 0 upwards, or {@link #ALL_FLOORS}.
     *
     * @param field if given, a view of all floors looks through roofs to the ground that the field reaches
     */
    Slice(NavMap map, int floor, @Nullable Field field) {
        this.map = map;
        this.floor = floor;
        this.field = field;
    }

    public NavMap map() {
        return map;
    }

    /** From 0 upwards, or {@link #ALL_FLOORS}. */
    public int floor() {
        return floor;
    }

    /** The rank of the tile that is seen in a column, or -1 if there is none. */
    int rank(int x, int z) {
        int ranks = map.ranks(x, z);
        if (ranks <= 1) {
            return ranks - 1;
        }
        return floor == ALL_FLOORS ? fromAbove(x, z, ranks) : onFloor(x, z, ranks);
    }

    /** Whether a tile belongs to what was chosen, rather than showing through from another floor. */
    public boolean holds(int x, int z, int rank) {
        return floor == ALL_FLOORS || map.floors().of(map.id(x, z, rank)) == floor;
    }

    /** The tile that is seen at a world position. */
    public Optional<Tile> tileAt(double worldX, double worldZ) {
        int x = map.grid().columnX(worldX);
        int z = map.grid().columnZ(worldZ);
        int rank = rank(x, z);
        return rank < 0 ? Optional.empty() : Optional.of(map.tile(x, z, rank));
    }

    private int fromAbove(int x, int z, int ranks) {
        NavChunk chunk = map.chunkAt(x, z);
        for (int rank = 0; field != null && rank < ranks; rank++) {
            int node = field.graph().node(x, z, rank);
            // Rims stay, so that a bridge keeps its edges and a roof its outline.
            Reason reason = chunk.reason(chunk.first(x, z) + rank);
            if (node >= 0
                    ? Double.isFinite(field.distance(node))
                    : reason == Reason.NEAR_DROP || reason == Reason.NEAR_WALL) {
                return rank;
            }
        }
        // As in a game, a ceiling cannot be seen from behind.
        for (int rank = 0; rank < ranks; rank++) {
            if (chunk.normal(chunk.first(x, z) + rank) >= 0) {
                return rank;
            }
        }
        return ranks - 1;
    }

    /** The floor's own tile, or else the highest one of a lower floor, or else the lowest of all. */
    private int onFloor(int x, int z, int ranks) {
        int below = ranks - 1;
        for (int rank = ranks - 1; rank >= 0; rank--) {
            int own = map.floors().of(map.id(x, z, rank));
            if (own == floor) {
                return rank;
            }
            below = own != Floors.NONE && own < floor ? rank : below;
        }
        return below;
    }
}
