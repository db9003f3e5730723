package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.field.Targets;
import java.util.List;
import java.util.stream.Stream;

/**
 * The designer's own points. The automatic bounds go round them all.
 *
 * @param starts ground that can be reached from these is playable
 * @param goals so is ground that leads to these
 * @param others these say nothing of where players go
 */
public record Places(List<Vec3> starts, List<Vec3> goals, List<Vec3> others) {
    public static final Places NONE = new Places(List.of(), List.of(), List.of());

    static Places of(BakeSettings settings, Targets targets, List<Vec3> agents) {
        return new Places(
                Lists.concat(settings.keepReachable(), agents),
                Stream.concat(
                                targets.points().stream(),
                                targets.segments().stream()
                                        .flatMap(line -> Stream.of(
                                                line.from(),
                                                line.from().plus(line.to()).times(0.5),
                                                line.to())))
                        .toList(),
                Stream.of(
                                settings.links().stream().flatMap(link -> Stream.of(link.from(), link.to())),
                                settings.rules().volumes().stream().flatMap(volume -> volume.outline().stream()),
                                targets.boosts().stream().map(Targets.Boost::point),
                                Stream.concat(targets.avoided().stream(), targets.fled().stream())
                                        .map(Targets.Hazard::point))
                        .flatMap(points -> points)
                        .toList());
    }

    public static Places visiting(List<Vec3> points) {
        return new Places(List.of(), List.of(), points);
    }

    Places plus(Places more) {
        return new Places(union(starts, more.starts), union(goals, more.goals), union(others, more.others));
    }

    private static List<Vec3> union(List<Vec3> some, List<Vec3> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }

    public List<Vec3> all() {
        return Lists.concat(Lists.concat(starts, goals), others);
    }
}
