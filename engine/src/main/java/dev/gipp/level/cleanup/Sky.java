package dev.gipp.level.cleanup;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Piece;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a sky by its geometry: a convex shell around the whole level. A sealed interior is such a shell too, but its level
 * stands on it or against it, and it is not many times as large.
 */
final class Sky {
    /** Metres. */
    private static final double LEAST_HEIGHT = 10;

    private static final double LEAST_GAP = 2;
    private static final double LEAST_GAP_TO_A_SOLID = 0.1;

    /** A shell that touches the level must rise this many metres over it, which few buildings do. */
    private static final double LEAST_RISE = 45;

    /** Square metres. Less is a lamp that hangs in a room, and no level. */
    private static final double LEAST_GROUND = 20;

    /** Only the largest objects can hold a sky. */
    private static final int CANDIDATES = 12;

    private static final int MOST_TRIANGLES_TO_SPLIT = 1_000_000;
    private static final int MOST_PIECES_TRIED = 1000;

    private final Enclosure shell;
    private final List<Piece> inside = new ArrayList<>();
    private final List<Piece> outside = new ArrayList<>();

    private Sky(Enclosure shell, List<Piece> others) {
        this.shell = shell;
        int stride = 1 + others.size() / MOST_PIECES_TRIED;
        for (int i = 0; i < others.size(); i++) {
            Piece piece = others.get(i);
            boolean isOuterShell = piece.bounds().contains(shell.bounds());
            if ((i < CANDIDATES || i % stride == 0) && !isOuterShell) {
                (holds(piece) ? inside : outside).add(piece);
            }
        }
    }

    static void leaveOut(Draft draft) {
        Map<LevelObject, Integer> places = new LinkedHashMap<>();
        draft.kept().forEach(place -> places.put(draft.object(place), place));
        Map<LevelObject, BitSet> skies = new LinkedHashMap<>();
        find(places.keySet())
                .forEach(piece ->
                        piece.triangles().forEach(skies.computeIfAbsent(piece.object(), unused -> new BitSet())::set));
        skies.forEach((object, triangles) -> {
            int place = requireNonNull(places.get(object));
            if (triangles.cardinality() < object.mesh().triangleCount()) {
                draft.replace(place, object.withMesh(object.mesh().only(triangle -> !triangles.get(triangle))));
                place = draft.add(object.withMesh(object.mesh().only(triangles::get))
                        .withNames(object.name() + " (sky)", Lists.plus(object.groups(), object.name())));
            }
            draft.leaveOut(place, "a sky around the level");
        });
    }

    private static List<Piece> find(Collection<LevelObject> objects) {
        Comparator<Piece> largestFirst = Comparator.comparingDouble(piece -> -piece.size());
        List<Piece> whole =
                objects.stream().map(Piece::whole).sorted(largestFirst).toList();
        List<Piece> rest = new ArrayList<>();
        for (int i = 0; i < whole.size(); i++) {
            Piece piece = whole.get(i);
            boolean mayHoldOne = i < CANDIDATES
                    && isTall(piece)
                    && piece.size() > whole.get(0).size() / 2
                    && piece.triangleCount() <= MOST_TRIANGLES_TO_SPLIT;
            rest.addAll(mayHoldOne ? Piece.connected(piece.object()) : List.of(piece));
        }
        rest.sort(largestFirst);
        List<Piece> found = new ArrayList<>();
        // A box of six panels or a sphere of two halves is one shell. Of shells within each other, the innermost goes
        // first.
        List<List<Piece>> candidates = new ArrayList<>();
        rest.stream().limit(CANDIDATES).filter(Sky::isTall).forEach(piece -> candidates.add(0, List.of(piece)));
        candidates.add(
                0,
                rest.stream()
                        .limit(CANDIDATES)
                        .filter(piece -> piece.size() > rest.get(0).size() / 2 && !carriesSomething(piece, rest))
                        .toList());
        for (List<Piece> candidate : candidates) {
            if (!candidate.isEmpty() && Collections.disjoint(candidate, found) && isOne(candidate, rest)) {
                found.addAll(candidate);
                rest.removeAll(candidate);
            }
        }
        return found;
    }

    /** Ground of a sky's size must not pass for its bottom panel. */
    private static boolean carriesSomething(Piece piece, List<Piece> all) {
        return isFlat(piece)
                && all.stream()
                        .anyMatch(other -> other.size() < piece.size() / 2
                                && other.bounds().grown(LEAST_GAP).touches(piece.bounds()));
    }

    private static boolean isTall(Piece piece) {
        return piece.bounds().size().y() >= LEAST_HEIGHT;
    }

    private static boolean isOne(List<Piece> candidate, List<Piece> all) {
        return Enclosure.of(candidate)
                .filter(shell -> shell.bounds().size().y() >= LEAST_HEIGHT)
                .filter(shell -> new Sky(
                                shell,
                                all.stream()
                                        .filter(piece -> !candidate.contains(piece))
                                        .toList())
                        .isBeyondDoubt())
                .isPresent();
    }

    private boolean holds(Piece piece) {
        return shell.bounds().coversInPlan(piece.bounds().centre())
                && shell.depthOf(piece.bounds().centre()) > -0.001 * shell.size();
    }

    private boolean isBeyondDoubt() {
        boolean holdsTheLevel = !inside.isEmpty()
                && inside.size()
                        >= 3 * outside.stream().filter(piece -> !isFlat(piece)).count()
                && outside.stream().allMatch(piece -> isFlat(piece) || piece.size() < shell.size() / 4);
        if (!holdsTheLevel) {
            return false;
        }
        Bounds level = boundsOf(inside).orElseThrow();
        Vec3 eye = shell.bounds()
                .nearest(new Vec3(
                        level.centre().x(), level.max().y(), level.centre().z()));
        return shell.surrounds(eye) && (standsClear() || towersOver(level));
    }

    private static boolean isFlat(Piece piece) {
        return piece.bounds().size().y() < 0.02 * piece.bounds().planLength();
    }

    private static Optional<Bounds> boundsOf(List<Piece> pieces) {
        return pieces.stream().map(Piece::bounds).reduce(Bounds::union);
    }

    /** Whether the level has ground of its own, and touches the shell nowhere. */
    private boolean standsClear() {
        // No one could play inside a solid, so that needs only to be clear of the level. Tall things in it are its
        // inner walls.
        boolean isSolid = shell.isSolid()
                && inside.stream()
                        .allMatch(piece -> piece.bounds().size().y()
                                < shell.bounds().size().y() / 2);
        double gap = isSolid ? LEAST_GAP_TO_A_SOLID : Math.max(LEAST_GAP, 0.02 * shell.size());
        return outside.stream()
                        .noneMatch(piece -> isFlat(piece) && piece.bounds().touches(shell.bounds()))
                && inside.stream()
                        .allMatch(piece ->
                                piece.bounds().corners().stream().allMatch(corner -> shell.depthOf(corner) >= gap)
                                        || piece.someFaces(100)
                                                .flatMap(face -> face.corners().stream())
                                                .allMatch(corner -> shell.depthOf(corner) >= gap))
                && inside.stream()
                                .mapToDouble(piece -> piece.bounds().planArea())
                                .sum()
                        >= LEAST_GROUND;
    }

    /** For a shell that the ground runs into, as a dome on a plain or on a terrain. */
    private boolean towersOver(Bounds level) {
        double rise = shell.bounds().max().y() - level.min().y();
        boolean hasOwnGround = inside.stream()
                .anyMatch(piece -> piece.bounds().planArea() >= 0.5 * level.planArea()
                        && piece.bounds().size().y() < 0.2 * piece.bounds().planLength());
        if (rise < LEAST_RISE || (!hasOwnGround && shell.hasFloorAt(level.min().y(), 0.01 * shell.size()))) {
            return false;
        }
        if (shell.isDome()) {
            return rise >= 2 * level.size().y();
        }
        double width = shell.bounds().planLength();
        return boundsOf(inside.stream()
                        .filter(piece -> !isFlat(piece) || piece.bounds().planLength() < width / 2)
                        .toList())
                .filter(content -> rise >= 8 * content.size().y() && width >= 4 * content.planLength())
                .isPresent();
    }
}
