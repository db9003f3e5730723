package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Transform;

/**
 * What the designer changed about an object. It goes by name, so that it survives the level being exported again.
 *
 * @param copy which of several objects with this name, from 0 in the file's order; or {@link #EVERY_COPY}
 * @param cost for the role {@link Role#WALKABLE}
 * @param move metres, from where the level has the object
 */
public record ObjectOverride(String name, int copy, Role role, double cost, Vec3 move) {
    public static final int EVERY_COPY = -1;

    /** What an object is to agents. */
    public enum Role {
        /** Whatever the name patterns make of it. */
        DEFAULT,
        WALKABLE,
        OBSTACLE,
        IGNORED
    }

    public ObjectOverride {
        InputException.requireRange("copy's number", copy, EVERY_COPY, Integer.MAX_VALUE);
        InputException.requireRange("object's cost", cost, 0.01, 1000);
        InputException.requireRange("length of a move", move.length(), 0, LevelObject.MAX_COORDINATE / 10);
    }

    /** The override that changes nothing. */
    public static ObjectOverride none(String name, int copy) {
        return new ObjectOverride(name, copy, Role.DEFAULT, 1, Vec3.ZERO);
    }

    public boolean changesNothing() {
        return role == Role.DEFAULT && move.length() == 0;
    }

    public ObjectOverride withRole(Role other, double otherCost) {
        return new ObjectOverride(name, copy, other, otherCost, move);
    }

    public ObjectOverride withMove(Vec3 other) {
        return new ObjectOverride(name, copy, role, cost, other);
    }

    public LevelObject applyTo(LevelObject object) {
        LevelObject moved = move.length() == 0 ? object : object.moved(Transform.translation(move));
        return role == Role.DEFAULT ? moved : moved.withCost(role == Role.OBSTACLE ? 0 : cost);
    }
}
