package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.LevelObject;

/**
 * Which way geometry faces, as areas seen along the axes.
 *
 * @param upMoment the up-facing area times its mean height
 * @param sideways the larger of the areas that face +Z and -Z
 */
public record Facing(double up, double upMoment, double down, double downMoment, double sideways) {
    public static final Facing NONE = new Facing(0, 0, 0, 0, 0);

    /** Nothing lower than this, in metres, is a room. */
    static final double PERSON_HEIGHT = 1.8;

    public static Facing of(LevelObject object) {

        double up = 0;
        double upMoment = 0;
        double down = 0;
        double downMoment = 0;
        double front = 0;
        double back = 0;
        for (int triangle = 0; triangle < object.mesh().triangleCount(); triangle++) {
            Face face = object.face(triangle);
            Vec3 area = face.areaVector();
            double height = face.centre().y();
            up += Math.max(0, area.y());
            upMoment += Math.max(0, area.y()) * height;
            down += Math.max(0, -area.y());
            downMoment += Math.max(0, -area.y()) * height;
            front += Math.max(0, area.z());
            back += Math.max(0, -area.z());
        }
        return new Facing(up, upMoment, down, downMoment, Math.max(front, back));
    }

    public Facing plus(Facing other) {
        return new Facing(
                up + other.up,
                upMoment + other.upMoment,
                down + other.down,
                downMoment + other.downMoment,
                sideways + other.sideways);
    }

    /** Sound interiors may be so too. */
    public boolean isMostlyDown() {
        return down > 1.5 * up;
    }

    /** Whether there is as much ceiling as floor, as in a closed shape, with the ceilings up to this far above. */
    boolean isHollowUpTo(double height) {
        double gap = downMoment / down - upMoment / up;
        return Math.abs(down - up) < 0.1 * up && gap > 0.001 && gap < height;
    }

    /** Whether it is made of slabs that face inwards, and are too thin for rooms. */
    public boolean hasReversedSlabs() {
        return isHollowUpTo(PERSON_HEIGHT);
    }

    public boolean mayLieOnItsSide(Bounds bounds) {
        Vec3 size = bounds.size();
        return size.z() < 0.5 * Math.min(size.x(), size.y()) && sideways > Math.max(up, down);
    }
}
