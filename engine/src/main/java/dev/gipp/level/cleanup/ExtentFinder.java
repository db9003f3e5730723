package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds a level's {@link Extent}. It remembers what it learnt of each large object, so a moved box costs little. */
public final class ExtentFinder {
    /** Metres across. A level within this keeps the finest automatic cell, and is baked whole. */
    private static final double VAST = 409;

    /** Metres. A backdrop is this wide both ways, and a stray object this far from the rest. */
    private static final double FAR = 100;

    /** A backdrop is this many times as wide as the rest. */
    private static final double MANY_TIMES = 4;

    /** A stray object has under this share of the surface of the rest. */
    private static final double STRAY_SHARE = 0.1;

    /** A small object, or a connected piece of a large one. */
    private record Patch(LevelObject object, Bounds bounds, boolean isBarePlane) {
        double surface() {
            Vec3 size = bounds.size();
            return size.x() * size.z() + size.y() * (size.x() + size.z());
        }
    }

    private final Map<LevelObject, List<Patch>> known = new HashMap<>();

    /** Wanted objects are content, wherever they are. */
    public Extent find(Level level, Predicate<LevelObject> wanted) {
        Bounds whole = level.bounds();
        if (whole.planLength() <= VAST) {
            return Extent.all(whole);
        }
        known.keySet().retainAll(new HashSet<>(level.objects()));
        List<Patch> patches = level.objects().stream().flatMap(this::patchesOf).toList();
        List<Patch> core = patches.stream().filter(patch -> !patch.isBarePlane).toList();
        List<Patch> planes = patches.stream()
                .filter(patch -> patch.isBarePlane)
                .sorted(Comparator.comparingDouble(patch -> patch.bounds.planLength()))
                .toList();
        if (core.isEmpty()) {
            core = planes.subList(0, 1);
        }
        core = withoutStrays(
                withoutStrays(
                        Lists.concat(
                                core, planes.stream().filter(isGroundOf(core)).toList()),
                        Vec3::x),
                Vec3::z);
        Bounds inner = boundsOf(Lists.concat(
                core,
                patches.stream().filter(patch -> wanted.test(patch.object)).toList()));
        Bounds content = planes.stream().anyMatch(reachesBeyond(inner)) ? withMargin(inner) : inner;
        Bounds baked = new Bounds(
                        new Vec3(
                                content.min().x(),
                                whole.min().y(),
                                content.min().z()),
                        new Vec3(
                                content.max().x(),
                                whole.max().y(),
                                content.max().z()))
                .within(whole);
        boolean worthIt = whole.planArea() > VAST * VAST || whole.planLength() > MANY_TIMES * baked.planLength();
        return worthIt && baked.planArea() > 0
                ? new Extent(
                        whole,
                        baked,
                        inner,
                        patches.stream()
                                .filter(patch -> !baked.contains(patch.bounds))
                                .map(patch -> new Extent.Outskirt(patch.object.name(), patch.bounds, patch.isBarePlane))
                                .toList())
                : Extent.all(whole);
    }

    private static Predicate<Patch> isGroundOf(List<Patch> core) {
        double width =
                boundsOf(withoutStrays(withoutStrays(core, Vec3::x), Vec3::z)).planLength();
        return plane -> plane.bounds.planLength() < Math.max(VAST, MANY_TIMES * width);
    }

    private static Predicate<Patch> reachesBeyond(Bounds content) {
        return plane -> !content.contains(plane.bounds) && content.grown(FAR).touches(plane.bounds);
    }

    /** Rounded to whole metres, so that moving an object at the rim a little leaves the grid alone. */
    private static Bounds withMargin(Bounds content) {
        Bounds grown = content.grown(Extent.MARGIN);
        return new Bounds(grown.min().rounded(0), grown.max().rounded(0));
    }

    private static Bounds boundsOf(List<Patch> patches) {
        return patches.stream().map(Patch::bounds).reduce(Bounds::union).orElseThrow();
    }

    /** Parts the patches at the wide gaps along one axis, and drops the small groups that are far from the largest. */
    private static List<Patch> withoutStrays(List<Patch> patches, ToDoubleFunction<Vec3> axis) {
        List<List<Patch>> groups = new ArrayList<>();
        double end = Double.NEGATIVE_INFINITY;
        for (Patch patch : patches.stream()
                .sorted(Comparator.comparingDouble(each -> axis.applyAsDouble(each.bounds.min())))
                .toList()) {
            if (axis.applyAsDouble(patch.bounds.min()) > end + FAR) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(patch);
            end = Math.max(end, axis.applyAsDouble(patch.bounds.max()));
        }
        List<Patch> main = Collections.max(groups, Comparator.comparingDouble(ExtentFinder::surfaceOf));
        Bounds near = boundsOf(main).grown(axis.applyAsDouble(boundsOf(main).size()));
        double least = STRAY_SHARE * surfaceOf(main);
        return groups.stream()
                .filter(group -> surfaceOf(group) >= least
                        || (axis.applyAsDouble(boundsOf(group).min()) <= axis.applyAsDouble(near.max())
                                && axis.applyAsDouble(boundsOf(group).max()) >= axis.applyAsDouble(near.min())))
                .flatMap(List::stream)
                .toList();
    }

    private static double surfaceOf(List<Patch> patches) {
        return patches.stream().mapToDouble(Patch::surface).sum();
    }

    private Stream<Patch> patchesOf(LevelObject object) {
        if (object.bounds().planLength() < FAR) {
            return Stream.of(new Patch(object, object.bounds(), false));
        }
        return known
                .computeIfAbsent(
                        object,
                        large -> Piece.connected(large).stream()
                                .flatMap(ExtentFinder::patchesOf)
                                .toList())
                .stream();
    }

    /** A plane that is welded to the level is parted from it by the size of its triangles. */
    private static Stream<Patch> patchesOf(Piece piece) {
        if (isBarePlane(piece)) {
            return Stream.of(new Patch(piece.object(), piece.bounds(), true));
        }
        Predicate<Face> vast = face -> face.isLevel() && face.longestEdge() > FAR;
        return piece.where(vast)
                .filter(ExtentFinder::isBarePlane)
                .map(plane -> Stream.concat(
                        Stream.of(new Patch(piece.object(), plane.bounds(), true)),
                        piece
                                .where(vast.negate())
                                .map(rest -> new Patch(piece.object(), rest.bounds(), false))
                                .stream()))
                .orElseGet(() -> Stream.of(new Patch(piece.object(), piece.bounds(), false)));
    }

    /** A wide sheet or slab with nothing on it: each corner is on its top or on its bottom, and no face slopes. */
    private static boolean isBarePlane(Piece piece) {
        Bounds box = piece.bounds();
        double width = Math.min(box.size().x(), box.size().z());
        return width >= FAR
                && box.size().y() < 0.05 * width
                && piece.faces()
                        .allMatch(face -> (face.isLevel() || face.isUpright() || face.area() == 0)
                                && face.corners().stream()
                                        .allMatch(corner -> Math.min(
                                                        corner.y() - box.min().y(),
                                                        box.max().y() - corner.y())
                                                < 0.1))
                && piece.faces()
                                .filter(Face::isLevel)
                                .filter(face -> face.centre().y() > box.max().y() - 0.1)
                                .mapToDouble(Face::area)
                                .sum()
                        > 0.4 * box.planArea();
    }
}
