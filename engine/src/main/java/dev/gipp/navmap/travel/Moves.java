package dev.gipp.navmap.travel;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;

/**
 * What an agent can do besides walking upright, in metres. A 0 turns a move off.
 *
 * @param jump the widest gap, between the edges of the geometry
 * @param drop the deepest fall
 * @param climb the highest ledge or fence
 * @param crouch its height when it crouches
 */
public record Moves(double jump, double drop, double climb, double crouch) {
    public static final Moves NONE = new Moves(0, 0, 0, 0);
    public static final double LONGEST_JUMP = 100;

    public Moves {
        InputException.requireRange("agent's jump", Setting.JUMP, jump, 0, LONGEST_JUMP);
        InputException.requireRange("agent's drop", Setting.DROP, drop, 0, 10_000);
        InputException.requireRange("agent's climb", Setting.CLIMB, climb, 0, 10_000);
        InputException.requireRange("agent's crouching height", Setting.CROUCH, crouch, 0, 10_000);
    }

    public boolean makesLinks() {
        return jump > 0 || drop > 0 || climb > 0;
    }

    public Moves withJump(double other) {
        return new Moves(other, drop, climb, crouch);
    }

    public Moves withDrop(double other) {
        return new Moves(jump, other, climb, crouch);
    }

    public Moves withClimb(double other) {
        return new Moves(jump, drop, other, crouch);
    }

    public Moves withCrouch(double other) {
        return new Moves(jump, drop, climb, other);
    }
}
