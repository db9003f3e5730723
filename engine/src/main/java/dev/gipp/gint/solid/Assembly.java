package dev.gipp.gint.solid;

import dev.gipp.core.Bounds;
import dev.gipp.core.DisjointSets;
import dev.gipp.core.Vec3;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bodies that make one shell, such as the panels of a crate; often it is a single one.
 *
 * @param rim the open edges that are left
 */
record Assembly(List<Body> bodies, List<Body.Edge> rim) {
    /** The first two bodies that have an open edge in one place, and how many do. */
    private static final class Seam {
        private int first;
        private int second;
        private int count;
        private int forwards;

        boolean joinsTwo() {
            return count == 2 && forwards == 1;
        }
    }

    static Assembly of(Body body) {
        return new Assembly(List.of(body), body.rim());
    }

    /** The assemblies of more than one of these sheets. Two are joined where their rims, and no third, meet. */
    static List<Assembly> joining(List<Body> sheets) {
        Map<Long, Seam> seams = new HashMap<>();
        for (int i = 0; i < sheets.size(); i++) {
            for (Body.Edge edge : sheets.get(i).rim()) {
                Seam seam = seams.computeIfAbsent(edge.key(), unused -> new Seam());
                seam.first = seam.count++ == 0 ? i : seam.first;
                seam.second = i;
                seam.forwards += edge.runsForwards() ? 1 : 0;
            }
        }
        DisjointSets sets = new DisjointSets(sheets.size());
        seams.values().removeIf(seam -> !seam.joinsTwo());
        seams.values().forEach(seam -> sets.join(seam.first, seam.second));
        return IntStream.range(0, sheets.size())
                .boxed()
                .collect(Collectors.groupingBy(sets::find, Collectors.mapping(sheets::get, Collectors.toList())))
                .values()
                .stream()
                .filter(bodies -> bodies.size() > 1)
                .map(bodies -> new Assembly(
                        bodies,
                        bodies.stream()
                                .flatMap(body -> body.rim().stream())
                                .filter(edge -> !seams.containsKey(edge.key()))
                                .toList()))
                .toList();
    }

    /** Assemblies of the same bodies are the same, as long as no other body comes to their seams. */
    @Override
    public int hashCode() {
        return bodies.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assembly that && bodies.equals(that.bodies);
    }

    /** Whether it is solid whatever it stands on. */
    boolean isBlock() {
        return bodies.get(0).skin().kind() == Skin.Kind.BLOCK;
    }

    Bounds looseBounds() {
        return bodies.stream().map(Body::looseBounds).reduce(Bounds::union).orElseThrow();
    }

    Bounds bounds() {
        return bodies.stream().map(Body::bounds).reduce(Bounds::union).orElseThrow();
    }

    /** The volume between it and a level plane, which is positive if it faces outwards. */
    double volumeOver(double height) {
        return bodies.stream()
                .mapToDouble(body -> body.volumesAbout(new Vec3(0, height, 0)).y())
                .sum();
    }

    /** The area within its rim as seen from above, which is positive if the opening is underneath. */
    double footprint() {
        Vec3 origin = bodies.get(0).looseBounds().min();
        return rim.stream()
                        .mapToDouble(edge -> edge.from()
                                .minus(origin)
                                .cross(edge.to().minus(origin))
                                .y())
                        .sum()
                / 2;
    }
}
