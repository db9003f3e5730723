package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures doorways and ceilings in a level of any scale, from each level face that looks down to the floor under it. */
final class Headrooms {
    private static final int BINS = 64;
    private static final int MOST_MEASURED = 4000;

    private static final int ROOMS_TRIED = 30;

    /** The point below it is halfway to the floor. */
    private record Ceiling(double height, double area, Vec3 below) {}

    private final Bounds bounds;
    private final Map<Integer, List<Face>> floors = new HashMap<>();
    private final Map<Integer, List<Face>> walls = new HashMap<>();
    private final List<Double> doors = new ArrayList<>();
    private final List<Ceiling> ceilings = new ArrayList<>();
    private double floorArea;

    Headrooms(List<Face> faces, Bounds bounds) {
        this.bounds = bounds;
        List<Face> above = new ArrayList<>();
        for (Face face : faces) {
            if (face.isUpright()) {
                file(face, walls);
            } else if (face.isLevel() && face.normal().y() > 0) {
                file(face, floors);
                floorArea += face.area();
            } else if (face.isLevel()) {
                above.add(face);
            }
        }
        int stride = 1 + above.size() / MOST_MEASURED;
        for (int i = 0; i < above.size(); i += stride) {
            measure(above.get(i), stride);
        }
    }

    /** The height of each doorway. */
    List<Double> doors() {
        return doors;
    }

    /** The usual height of the ceilings, if a good part of the floors has one. */
    OptionalDouble ceiling() {
        double total = ceilings.stream().mapToDouble(Ceiling::area).sum();
        List<Ceiling> largest = ceilings.stream()
                .sorted(Comparator.comparingDouble(ceiling -> -ceiling.area))
                .limit(ROOMS_TRIED)
                .toList();
        if (total == 0
                || total < 0.3 * floorArea
                || 2 * largest.stream().filter(this::isOverARoom).count() <= largest.size()) {
            return OptionalDouble.empty();
        }
        double passed = 0;
        for (Ceiling ceiling : ceilings.stream()
                .sorted(Comparator.comparingDouble(Ceiling::height))
                .toList()) {
            passed += ceiling.area;
            if (passed >= total / 2) {
                return OptionalDouble.of(ceiling.height);
            }
        }
        return OptionalDouble.empty();
    }

    /** A platform in the air has a floor under it too, but no walls around that. */
    private boolean isOverARoom(Ceiling ceiling) {
        return Stream.of(new Vec3(1, 0, 0), new Vec3(0, 0, 1), new Vec3(-1, 0, 0), new Vec3(0, 0, -1))
                        .filter(way -> meetsWall(ceiling.below, way.times(bounds.planLength())))
                        .count()
                >= 3;
    }

    private int binX(double x) {
        return (int) Numbers.clamp((x - bounds.min().x()) / bounds.planLength() * BINS, 0, BINS - 1);
    }

    private int binZ(double z) {
        return (int) Numbers.clamp((z - bounds.min().z()) / bounds.planLength() * BINS, 0, BINS - 1);
    }

    private IntStream binsUnder(Bounds box) {
        return IntStream.rangeClosed(binZ(box.min().z()), binZ(box.max().z()))
                .flatMap(z -> IntStream.rangeClosed(
                                binX(box.min().x()), binX(box.max().x()))
                        .map(x -> z * BINS + x));
    }

    private void file(Face face, Map<Integer, List<Face>> bins) {
        binsUnder(face.bounds())
                .forEach(bin ->
                        bins.computeIfAbsent(bin, unused -> new ArrayList<>()).add(face));
    }

    private Stream<Face> crossed(Map<Integer, List<Face>> bins, Vec3 from, Vec3 to) {
        return binsUnder(Bounds.between(from, to))
                .boxed()
                .flatMap(bin -> bins.getOrDefault(bin, List.of()).stream())
                .filter(face -> face.isCrossedBy(from, to));
    }

    private void measure(Face face, int weight) {
        // From just above it, so that the bottom of a box finds the floor that it rests on.
        double lift = 0.02 * face.longestEdge();
        Vec3 from = face.centre()
                .plus(new Vec3(0, Math.min(lift, 0.001 * bounds.size().y()), 0));
        Vec3 to = new Vec3(from.x(), bounds.min().y() - lift, from.z());
        double gap = crossed(floors, from, to)
                .mapToDouble(floor -> face.centre().y() - floor.centre().y())
                .min()
                .orElse(0);
        if (gap > lift) {
            ceilings.add(new Ceiling(gap, weight * face.area(), face.centre().minus(new Vec3(0, gap / 2, 0))));
            if (isLintel(face, gap)) {
                doors.add(gap);
            }
        }
    }

    /** Half of a narrow rectangle, over an opening that is taller than wide, with a jamb on both sides and a way through. */
    private boolean isLintel(Face face, double gap) {
        List<Vec3> edges = Stream.of(
                        face.b().minus(face.a()),
                        face.c().minus(face.b()),
                        face.a().minus(face.c()))
                .sorted(Comparator.comparingDouble(Vec3::length))
                .toList();
        Vec3 along = edges.get(1);
        double width = along.length();
        if (gap < 1.1 * width || gap > 3.2 * width || edges.get(0).length() > 0.7 * width) {
            return false;
        }
        Vec3 through = along.cross(new Vec3(0, 1, 0));
        return DoubleStream.of(0.15, 0.55)
                .mapToObj(share -> face.centre().minus(new Vec3(0, share * gap, 0)))
                .allMatch(point -> DoubleStream.of(-0.75, 0.75)
                        .allMatch(
                                side -> meetsWall(point, along.times(side)) && !meetsWall(point, through.times(side))));
    }

    private boolean meetsWall(Vec3 from, Vec3 reach) {
        return crossed(walls, from, from.plus(reach)).findAny().isPresent();
    }
}
