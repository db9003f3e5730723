package dev.gipp.gint.classify;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An upright prism that sets the cost of the ground in it, or blocks it.
 *
 * @param outline its corners in order; it reaches down to the lowest of them, and the agent's step further
 * @param rise how far it reaches above the highest corner, in metres
 * @param cost the factor on distances, or 0 to block
 * @param area the named area that its ground belongs to, whose cost then counts in place of its own; or empty
 */
public record Volume(String name, List<Vec3> outline, double rise, double cost, String area) {
    /** Enough to take in a rug or a kerb, and too little to reach the next floor. */
    public static final double POLYGON_RISE = 1;

    public Volume(String name, List<Vec3> outline, double rise, double cost) {
        this(name, outline, rise, cost, "");
    }

    public Volume {
        area = Text.trim(area);
        outline = List.copyOf(outline);
        CostRule.requireCost(cost);
        InputException.requireRange("volume's rise", rise, 0, 2 * LevelObject.MAX_COORDINATE);
        if (outline.size() < 3 || !hasArea(outline)) {
            throw new InputException(
                    "The volume " + Text.quoted(name) + " covers no ground. Give two opposite corners of"
                            + " a box, or three or more corners of a polygon.");
        }
    }

    public static Volume box(String name, Bounds box, double cost) {
        return new Volume(name, box.base(), box.size().y(), cost);
    }

    /** A volume over an outline that was drawn on the ground. */
    public static Volume polygon(String name, List<Vec3> outline, double cost) {
        return new Volume(name, outline, POLYGON_RISE, cost);
    }

    /** A box between two points, or else a polygon. */
    public static Volume through(String name, List<Vec3> points, double cost) {
        return points.size() == 2 ? box(name, Bounds.around(points), cost) : polygon(name, points, cost);
    }

    public Volume withName(String other) {
        return new Volume(other, outline, rise, cost, area);
    }

    public Volume withOutline(List<Vec3> other) {
        return new Volume(name, other, rise, cost, area);
    }

    public Volume withRise(double other) {
        return new Volume(name, outline, other, cost, area);
    }

    public Volume withCost(double other) {
        return new Volume(name, outline, rise, other, area);
    }

    public Volume withArea(String other) {
        return new Volume(name, outline, rise, cost, other);
    }

    public Bounds bounds() {
        Bounds corners = Bounds.around(outline);
        return new Bounds(corners.min(), corners.max().plus(new Vec3(0, rise, 0)));
    }

    /** The outline in cells from the grid's origin. */
    public Path2D footprint(Grid grid) {
        Path2D path = new Path2D.Double();
        path.moveTo(grid.gridX(outline.get(0).x()), grid.gridZ(outline.get(0).z()));
        outline.stream().skip(1).forEach(corner -> path.lineTo(grid.gridX(corner.x()), grid.gridZ(corner.z())));
        path.closePath();
        return path;
    }

    private static boolean hasArea(List<Vec3> outline) {
        Vec3 first = outline.get(0);
        return IntStream.range(2, outline.size())
                .anyMatch(i -> outline.get(i - 1)
                                .minus(first)
                                .cross(outline.get(i).minus(first))
                                .y()
                        != 0);
    }
}
