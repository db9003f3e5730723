package dev.gipp.pipeline;

import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the points that snapping moves far. */
public final class MovedPoints {
    /** A file of points at eye height would otherwise give a warning for each line. */
    private static final int MOST_NAMED = 5;

    /** A point as it was given, and where it counts. */
    public record Moved(Vec3 given, Spot spot) {}

    private MovedPoints() {}

    public static List<Moved> among(NavMap map, List<Vec3> points) {
        return Parallel.map(
                        points.stream().distinct().toList(),
                        point -> Spot.near(map, point)
                                .filter(spot -> spot.isFarFrom(map, point))
                                .map(spot -> new Moved(point, spot)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }

    /** A warning for each of the first few, and one for the rest. The noun is "start", "goal" or the like. */
    public static List<Message> warnings(NavMap map, Message noun, List<Vec3> points) {
        List<Moved> moved = among(map, points);
        List<Message> warnings = new ArrayList<>();
        moved.stream()
                .limit(MOST_NAMED)
                .forEach(one -> one.spot
                        .aboutMove(map, Message.of("The ", noun), one.given)
                        .ifPresent(warnings::add));
        if (moved.size() > MOST_NAMED) {
            int rest = moved.size() - MOST_NAMED;
            double farthest = moved.stream()
                    .skip(MOST_NAMED)
                    .mapToDouble(one -> one.spot.point().minus(one.given).length())
                    .max()
                    .orElseThrow();
            warnings.add(Message.of(
                    Numbers.grouped(rest) + " more ",
                    noun,
                    (rest == 1 ? " was" : "s were") + " moved to walkable ground, by up to " + Numbers.metres(farthest)
                            + "."));
        }
        return warnings;
    }
}
