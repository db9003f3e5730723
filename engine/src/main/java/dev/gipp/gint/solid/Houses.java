package dev.gipp.gint.solid;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the solids that have rooms in them: closed ones, or loose panels that face each other along every axis. */
final class Houses {
    /** In metres, the least side of a house. */
    private static final double LEAST_SIDE = 1;

    /** Doors and a missing floor take something from the volume along one axis, but no more than leaves this part. */
    private static final double LEAST_SHARE = 1.0 / 3;

    /** In metres, how far a panel may stick out of its house. */
    private static final double FLUSH = 0.01;

    private final STRtree panels = new STRtree();

    /** The panels are the bodies that are not solid. */
    Houses(List<Body> panels) {
        for (Body panel : panels) {
            Vec3 centre = panel.looseBounds().centre();
            this.panels.insert(new Envelope(centre.x(), centre.x(), centre.z(), centre.z()), panel);
        }
    }

    /** The bodies that line the rooms of a solid; none if it has no rooms. */
    List<Body> liningOf(Assembly solid) {
        Bounds box = solid.looseBounds().grown(FLUSH);
        Vec3 size = box.size();
        List<Body> inside = new ArrayList<>();
        if (Math.min(size.y(), Math.min(size.x(), size.z())) >= LEAST_SIDE) {
            panels.query(
                    new Envelope(
                            box.min().x(),
                            box.max().x(),
                            box.min().z(),
                            box.max().z()),
                    item -> {
                        if (item instanceof Body panel
                                && box.touches(panel.looseBounds())
                                && box.contains(panel.bounds())) {
                            inside.add(panel);
                        }
                    });
        }
        return inside.isEmpty() || surroundARoom(inside)
                ? inside
                : inside.stream()
                        .filter(panel -> panel.skin().kind() == Skin.Kind.ROOM)
                        .toList();
    }

    private static boolean surroundARoom(List<Body> panels) {
        Vec3 centre = panels.stream()
                .map(Body::bounds)
                .reduce(Bounds::union)
                .orElseThrow()
                .centre();
        Vec3 air = panels.stream().map(panel -> panel.volumesAbout(centre)).reduce(Vec3.ZERO, Vec3::minus);
        double least = Math.min(air.x(), Math.min(air.y(), air.z()));
        double most = Math.max(air.x(), Math.max(air.y(), air.z()));
        return least > StrictMath.pow(Body.LEAST_SIZE, 3) && least >= LEAST_SHARE * most;
    }
}
