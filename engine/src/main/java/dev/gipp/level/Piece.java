package dev.gipp.level;

import dev.gipp.core.Bounds;
import dev.gipp.core.DisjointSets;
import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some of an object's triangles, with the box around them in the world. */
public final class Piece {
    private final LevelObject object;

    /** Null for all of them. */
    private final int @Nullable [] triangles;

    private final Bounds bounds;

    private Piece(LevelObject object, int @Nullable [] triangles) {
        this.object = object;
        this.triangles = triangles;
        this.bounds = triangles == null
                ? object.bounds()
                : faces().map(Face::bounds).reduce(Bounds::union).orElseThrow();
    }

    public static Piece whole(LevelObject object) {
        return new Piece(object, null);
    }

    /** The object's triangles in groups that hang together by their corners. */
    public static List<Piece> connected(LevelObject object) {
        Mesh mesh = object.mesh();
        int[] welded = MeshEdges.weld(mesh);
        DisjointSets sets = new DisjointSets(welded.length);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            sets.join(welded[mesh.vertex(triangle, 0)], welded[mesh.vertex(triangle, 1)]);
            sets.join(welded[mesh.vertex(triangle, 0)], welded[mesh.vertex(triangle, 2)]);
        }
        Map<Integer, IntList> groups = new LinkedHashMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            groups.computeIfAbsent(sets.find(welded[mesh.vertex(triangle, 0)]), unused -> new IntList())
                    .add(triangle);
        }
        return groups.size() == 1
                ? List.of(whole(object))
                : groups.values().stream()
                        .map(group -> new Piece(object, group.toArray()))
                        .toList();
    }

    /** The part whose faces pass a test, if any do. */
    public Optional<Piece> where(Predicate<Face> wanted) {
        int[] kept = triangles()
                .filter(triangle -> wanted.test(object.face(triangle)))
                .toArray();
        return kept.length == 0 ? Optional.empty() : Optional.of(new Piece(object, kept));
    }

    public LevelObject object() {
        return object;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The length of its box's diagonal. */
    public double size() {
        return bounds.size().length();
    }

    public int triangleCount() {
        return triangles == null ? object.mesh().triangleCount() : triangles.length;
    }

    public IntStream triangles() {
        return triangles == null ? IntStream.range(0, triangleCount()) : Arrays.stream(triangles);
    }

    public Stream<Face> faces() {
        return triangles().mapToObj(object::face);
    }

    /** At most this many faces, spread evenly through the piece. */
    public Stream<Face> someFaces(int most) {
        int count = Math.min(most, triangleCount());
        return IntStream.range(0, count)
                .map(i -> (int) ((long) i * triangleCount() / count))
                .mapToObj(place -> object.face(triangles == null ? place : triangles[place]));
    }
}
