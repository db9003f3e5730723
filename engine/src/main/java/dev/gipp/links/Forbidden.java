package dev.gipp.links;

import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.Volume;
import java.util.List;

/**
 * The generated links that a designer does not want.
 *
 * @param volumes no link leads through these
 * @param points each turns off the link that starts nearest to it
 */
public record Forbidden(List<Volume> volumes, List<Vec3> points) {
    public static final Forbidden NOTHING = new Forbidden(List.of(), List.of());

    public Forbidden {
        volumes = List.copyOf(volumes);
        points = List.copyOf(points);
    }
}
