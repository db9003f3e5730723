package dev.gipp.level.cleanup;

import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import java.util.Arrays;
import java.util.BitSet;

/** Turns the triangles of collision hulls outwards. Unreal writes most of its hulls inside out. */
final class Winding {
    private final Mesh mesh;
    private final MeshEdges edges;
    private final BitSet met = new BitSet();
    private final BitSet reversed = new BitSet();

    private Winding(Mesh mesh) {
        this.mesh = mesh;
        this.edges = new MeshEdges(mesh);
    }

    /** The mesh with each of its shells facing outwards; this very mesh if they all do. */
    static Mesh outwards(Mesh mesh) {
        Winding winding = new Winding(mesh);
        for (int seed = 0; seed < mesh.triangleCount(); seed = winding.met.nextClearBit(seed + 1)) {
            int[] shell = winding.agreeWith(seed);
            if (winding.volumeOf(shell) < 0) {
                Arrays.stream(shell).forEach(winding.reversed::flip);
            }
        }
        return winding.reversed.isEmpty() ? mesh : mesh.flipped(winding.reversed::get);
    }

    /** Winds a shell as one of its triangles is wound, and returns its triangles. */
    private int[] agreeWith(int seed) {
        IntList shell = new IntList();
        shell.add(seed);
        met.set(seed);
        for (int i = 0; i < shell.size(); i++) {
            for (int half = 3 * shell.get(i); half < 3 * shell.get(i) + 3; half++) {
                int other = edges.onlyOther(half);
                if (other >= 0 && !met.get(other / 3)) {
                    // Neighbours that agree run along their common edge in opposite directions.
                    reversed.set(other / 3, reversed.get(half / 3) ^ (edges.from(half) == edges.from(other)));
                    met.set(other / 3);
                    shell.add(other / 3);
                }
            }
        }
        return shell.toArray();
    }

    /** Positive if it faces outwards, and 0 if it is flat. Seen from its own middle, that holds for an open shell too. */
    private double volumeOf(int[] shell) {
        Vec3 middle = Arrays.stream(shell)
                .mapToObj(this::faceOf)
                .map(Face::centre)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / shell.length);
        double volume = 0;
        double scale = 0;
        for (int triangle : shell) {
            Face face = faceOf(triangle);
            volume += (reversed.get(triangle) ? -1 : 1)
                    * face.areaVector().dot(face.a().minus(middle));
            scale += face.area() * face.longestEdge();
        }
        return Math.abs(volume) < 1e-6 * scale ? 0 : volume;
    }

    private Face faceOf(int triangle) {
        return new Face(
                mesh.position(mesh.vertex(triangle, 0)),
                mesh.position(mesh.vertex(triangle, 1)),
                mesh.position(mesh.vertex(triangle, 2)));
    }
}
