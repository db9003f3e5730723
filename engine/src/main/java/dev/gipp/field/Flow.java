package dev.gipp.field;

import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.navmap.NavMap;
import java.util.Arrays;

/**
 * A field as one instruction for each tile, by {@link NavMap#id}, for agents with no memory and no solver. One that
 * obeys the tile under it, in steps shorter than a cell, stays on linked tiles and arrives, wherever in a tile it starts.
 *
 * <p>Boosts are left out: a way through one may cross a tile twice, in different directions.
 */
public final class Flow {
    /** What an agent on a tile does. */
    public enum Move {
        NO_WAY(0),
        AT_GOAL(1),
        WALK(2),
        /** Takes an off-mesh link from its start to its end. */
        LINK_FORWARD(3),
        /** Takes a two-way link from its end to its start. */
        LINK_BACKWARD(4);

        private final byte code;

        Move(int code) {
            this.code = (byte) code;
        }

        /** The number that stands for this move in files. */
        public byte code() {
            return code;
        }

        public boolean takesLink() {
            return this == LINK_FORWARD || this == LINK_BACKWARD;
        }
    }

    private static final int TILE_BYTES = 12;

    private final Move[] moves;
    private final float[] distances;

    /** A link's number, or the two halves of a heading. */
    private final int[] details;

    private Flow(int tiles) {
        moves = new Move[tiles];
        distances = new float[tiles];
        details = new int[tiles];
        Arrays.fill(moves, Move.NO_WAY);
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
    }

    /** The flow of a field that was solved on this map. */
    public static Flow of(NavMap map, Field field) {
        NavMap solved = field.graph().map();
        if (!solved.grid().equals(map.grid())
                || solved.tileCount() != map.tileCount()
                || !solved.offMeshLinks().equals(map.offMeshLinks())) {
            throw new IllegalArgumentException("The field was solved on another map");
        }
        Memory.require(
                (long) TILE_BYTES * map.tileCount(),
                "The direction field",
                () -> Message.of("Use a larger ", Setting.CELL));
        Flow flow = new Flow(map.tileCount());
        new FlowFlood(field.withoutBoosts(), flow).run();
        return flow;
    }

    public Move move(int tile) {
        return moves[tile];
    }

    /** The field's {@link Field#distance} without boosts; infinity where there is no way. */
    public double distance(int tile) {
        return distances[tile];
    }

    /** Where to walk; {@link Heading#NONE} for any other move. */
    public Heading heading(int tile) {
        return moves[tile] == Move.WALK
                ? new Heading((short) (details[tile] >> Short.SIZE), (short) details[tile])
                : Heading.NONE;
    }

    /** The index in {@link NavMap#offMeshLinks()} of the link to take; -1 for any other move. */
    public int link(int tile) {
        return moves[tile].takesLink() ? details[tile] : -1;
    }

    void setDistance(int tile, double distance) {
        distances[tile] = (float) distance;
    }

    void setGoal(int tile) {
        moves[tile] = Move.AT_GOAL;
    }

    void setWalk(int tile, Heading heading) {
        moves[tile] = Move.WALK;
        details[tile] = heading.x() << Short.SIZE | Short.toUnsignedInt(heading.z());
    }

    void setLink(int tile, Move move, int link) {
        moves[tile] = move;
        details[tile] = link;
    }
}
