package dev.gipp.links;

import dev.gipp.core.Compass;
import dev.gipp.navmap.NavMap;

/** Follows the rim of the walkable ground, from one closed side of a tile to the next. */
final class RimWalker {
    /** The two ways round, as quarter turns from the closed side to the way ahead. */
    static final int CLOCKWISE = 1;

    static final int ANTICLOCKWISE = 3;

    private final NavMap map;
    private final int hand;
    private int x;
    private int z;
    private int rank;
    private int side;
    private int outwardTurns;

    RimWalker(NavMap map, Foothold start, int side, int hand) {
        this.map = map;
        this.hand = hand;
        this.x = start.x();
        this.z = start.z();
        this.rank = start.rank();
        this.side = side;
    }

    void advance() {
        int ahead = (side + hand) % Compass.SIDES;
        if (!step(ahead)) {
            side = ahead;
            outwardTurns++;
        } else if (step(side)) {
            side = Compass.opposite(ahead);
            outwardTurns--;
        }
    }

    private boolean step(int direction) {
        int next = map.link(x, z, rank, direction);
        if (next >= 0) {
            x += Compass.dx(direction);
            z += Compass.dz(direction);
            rank = next;
        }
        return next >= 0;
    }

    /** How many more corners of the ground it has gone round than nooks it has gone into. */
    int outwardTurns() {
        return outwardTurns;
    }

    Foothold tile() {
        return new Foothold(x, z, rank);
    }

    /** Of the middle of the closed side, in cells from the centre of column 0,0. */
    double edgeX() {
        return x + 0.5 * Compass.dx(side);
    }

    double edgeZ() {
        return z + 0.5 * Compass.dz(side);
    }
}
