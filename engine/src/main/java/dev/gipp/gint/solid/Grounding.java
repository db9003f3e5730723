package dev.gipp.gint.solid;

import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Soundings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the open shells that the ground closes, such as tilted rocks without a bottom. Most of such a shell's rim is in
 * the ground or on it, and none of it stands high enough over the ground to be a way in.
 */
final class Grounding {
    /** In metres. A rim that is nearer to the ground than this lies on it. */
    private static final double TOUCH = 0.25;

    /** In metres. A taller gap under a rim may be a door, or the mouth of a cave. */
    private static final double WAY_IN = 0.75;

    /** In metres, how far from a shell other objects can matter. */
    static final double REACH = WAY_IN;

    /** A level rim needs few looks, since it has no door in it. */
    private static final int LEVEL_RIM_SAMPLES = 8;

    private Grounding() {}

    /** For each assembly, the height down to which it is solid; empty if the ground changes nothing about it. */
    static List<OptionalDouble> solesOf(List<Assembly> assemblies, List<LevelObject> objects) {
        List<List<Vec3>> samples = Parallel.map(assemblies, Grounding::samplesOf);
        List<List<Soundings.Hit>> lines =
                Soundings.at(samples.stream().flatMap(List::stream).toList(), objects);
        List<OptionalDouble> soles = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < assemblies.size(); i++) {
            int end = first + samples.get(i).size();
            soles.add(soleOf(assemblies.get(i), samples.get(i), lines.subList(first, end)));
            first = end;
        }
        return soles;
    }

    /** Points of the rim; none if there is no room under the shell for anybody. */
    private static List<Vec3> samplesOf(Assembly assembly) {
        double rimTop = assembly.rim().stream()
                .mapToDouble(edge -> edge.from().y())
                .max()
                .orElse(0);
        if (assembly.footprint() < Body.LEAST_SIZE * Body.LEAST_SIZE
                || assembly.bounds().max().y() - rimTop < Body.LEAST_SIZE) {
            return List.of();
        }
        List<Vec3> rim = assembly.rim().stream()
                .map(Body.Edge::from)
                .sorted(Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::z))
                .toList();
        int count = assembly.isBlock() ? Math.min(rim.size(), LEVEL_RIM_SAMPLES) : rim.size();
        return IntStream.range(0, count)
                .mapToObj(i -> rim.get((int) ((long) i * rim.size() / count)))
                .toList();
    }

    private static OptionalDouble soleOf(Assembly assembly, List<Vec3> rim, List<List<Soundings.Hit>> lines) {
        if (assembly.rim().isEmpty()) {
            return solidDownTo(assembly, assembly.bounds().min().y());
        }
        if (rim.isEmpty()) {
            return OptionalDouble.empty();
        }
        double rimBottom = rim.stream().mapToDouble(Vec3::y).min().orElseThrow();
        double top = assembly.bounds().max().y();
        double lowestGround = Double.POSITIVE_INFINITY;
        int touching = 0;
        Predicate<Soundings.Hit> isOwn = ownHits(assembly);
        for (int i = 0; i < rim.size(); i++) {
            double height = rim.get(i).y();
            // Ground far below the whole rim is another storey, and does not run into the shell.
            DoubleSummaryStatistics ground = lines.get(i).stream()
                    .filter(isOwn.negate())
                    .mapToDouble(Soundings.Hit::height)
                    .filter(level -> level > rimBottom - WAY_IN && level < top)
                    .summaryStatistics();
            if (ground.getMin() < height - WAY_IN) {
                return OptionalDouble.empty();
            }
            touching += ground.getMax() > height - TOUCH ? 1 : 0;
            lowestGround = Math.min(lowestGround, ground.getMin());
        }
        boolean standsFirm = assembly.isBlock() && lowestGround > rimBottom - 0.001;
        return 2 * touching < rim.size() || standsFirm
                ? OptionalDouble.empty()
                : solidDownTo(assembly, Math.min(rimBottom, lowestGround) - TOUCH);
    }

    private static OptionalDouble solidDownTo(Assembly assembly, double sole) {
        return assembly.volumeOver(sole) > StrictMath.pow(Body.LEAST_SIZE, 3)
                ? OptionalDouble.of(sole)
                : OptionalDouble.empty();
    }

    private static Predicate<Soundings.Hit> ownHits(Assembly assembly) {
        Map<LevelObject, List<Body>> byObject = assembly.bodies().stream().collect(Collectors.groupingBy(Body::object));
        return hit -> byObject.getOrDefault(hit.object(), List.of()).stream()
                .anyMatch(body -> Arrays.binarySearch(body.skin().triangles(), hit.triangle()) >= 0);
    }
}
