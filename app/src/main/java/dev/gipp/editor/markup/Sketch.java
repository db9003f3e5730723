package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.Optional;

/** What markers are drawn with, in either view. */
public interface Sketch {
    /** The colours of markers, which differ for colour-blind eyes too. */
    enum Tint {
        CORAL,
        YELLOW,
        SKY,
        AMBER,
        PINK,
        MINT
    }

    /** A disc with one or two characters in it. */
    void badge(Vec3 point, String text, Tint tint);

    /** The small dots by which single points are dragged. */
    void handles(List<Vec3> points, Tint tint);

    /** A dot at the end of a line. */
    void end(Vec3 point, Tint tint, boolean isHollow);

    void line(List<Vec3> points, Tint tint, double pixels);

    void dashed(List<Vec3> points, Tint tint);

    /** A placed link, as an arc. */
    void link(OffMeshLink link);

    /** A few words beside a marker, unless they are empty. */
    void caption(Vec3 point, String text);

    void area(List<Vec3> outline, Tint tint);

    /** The dashed edges of an upright prism. */
    void prism(List<Vec3> base, double top, Tint tint);

    /** A level circle, whose last point is its first. */
    List<Vec3> circle(Vec3 centre, double radius);

    /** An agent at its start, or where the crowd has taken it. */
    void agent(int index, Vec3 start);

    /** Where the crowd's run has taken an obstacle; nowhere if there is no run. */
    Optional<Vec3> placeOfObstacle(int index);
}
