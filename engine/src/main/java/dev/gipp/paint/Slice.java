package dev.gipp.paint;

import dev.gipp.navmap.Floors;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which tile of each column is seen: that of one floor, or what shows from above. */
public final class Slice {
    /** In place of a floor: every floor, as seen from above. */
    public static final int ALL_FLOORS = -1;

    private final NavMap map;
    private final int floor;
    private final @Nullable Cutaway cutaway;

    /** The slice of an earlier map that this one follows, if it only stands in. */
    private final @Nullable Slice earlier;

    /** Chooses a floor from 0 upwards, or {@link #ALL_FLOORS}. */
    public Slice(Playable playable, int floor) {
        this.map = playable.map();
        this.floor = floor;
        this.cutaway = floor == ALL_FLOORS ? Cutaway.of(playable) : null;
        this.earlier = null;
    }

    private Slice(NavMap map, Slice earlier) {
        this.map = map;
        this.floor = earlier.floor;
        this.cutaway = earlier.cutaway;
        this.earlier = earlier;
    }

    /** A stand-in for an edited map on the same grid. It keeps to the heights that this one shows, and takes no search. */
    public Slice carriedTo(NavMap edited) {
        return edited.equals(map) ? this : new Slice(edited, this);
    }

    public NavMap map() {
        return map;
    }

    /** From 0 upwards, or {@link #ALL_FLOORS}. */
    public int floor() {
        return floor;
    }

    /** The rank of the tile that is seen in a column, or -1 if there is none. */
    public int rank(int x, int z) {
        int ranks = map.ranks(x, z);
        if (ranks <= 1) {
            return ranks - 1;
        }
        if (earlier != null) {
            return following(earlier, x, z);
        }
        return cutaway != null ? cutaway.rank(x, z, ranks) : onFloor(x, z, ranks);
    }

    private int following(Slice guide, int x, int z) {
        int before = guide.rank(x, z);
        NavChunk chunk = map.chunkAt(x, z);
        if (before < 0 || chunk.sharesSurfacesWith(guide.map.chunkAt(x, z))) {
            return Math.max(0, before);
        }
        int rank = map.nearestRank(x, z, guide.map.height(x, z, before));
        boolean isBuried = chunk.reason(chunk.first(x, z) + rank) == Reason.INSIDE_SOLID;
        return cutaway != null && isBuried && rank > 0 ? rank - 1 : rank;
    }

    /** Whether the view from above looks through the edge of a roof or a platform to this tile. */
    public boolean isUnderAnEdge(int x, int z, int rank) {
        NavChunk chunk = map.chunkAt(x, z);
        for (int above = 0; cutaway != null && above < rank; above++) {
            if (chunk.reason(chunk.first(x, z) + above) == Reason.NEAR_DROP) {
                return true;
            }
        }
        return false;
    }

    /** Whether a tile belongs to what was chosen, rather than showing through from another floor. */
    public boolean holds(int x, int z, int rank) {
        if (floor == ALL_FLOORS) {
            return true;
        }
        if (earlier == null) {
            return map.floors().of(map.id(x, z, rank)) == floor;
        }
        int before = earlier.map.nearestRank(x, z, map.height(x, z, rank));
        return before < 0 || earlier.holds(x, z, before);
    }

    /** The tile that is seen at a world position. */
    public Optional<Tile> tileAt(double worldX, double worldZ) {
        int x = map.grid().columnX(worldX);
        int z = map.grid().columnZ(worldZ);
        int rank = rank(x, z);
        return rank < 0 ? Optional.empty() : Optional.of(map.tile(x, z, rank));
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
