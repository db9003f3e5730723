package dev.gipp.gint;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.level.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds the triangles of a mesh that enclose solid matter: closed shells that face outwards, the hollows in them, and
 * shells that lack only their bottom, as props made to stand on a floor do. A shell that faces inwards is a room.
 *
 * <p>A column alone cannot tell: from below, the top of a block and a one-sided upper floor look the same.
 */
final class Solids {
    /** An open edge counts as on the bottom within this part of the shell's height. */
    private static final double FLAT = 1e-4;

    private final Mesh mesh;
    private final MeshEdges edges;
    private final Vec3 up;
    private final BitSet solid = new BitSet();
    private final IntList capCorners = new IntList();

    /** Each triangle's shell, numbered from 1; 0 while it has none. */
    private final int[] shellOf;

    private int shells;

    /** Analyses a mesh, given the direction in its own space that points up in the world. */
    Solids(Mesh mesh, Vec3 up) {
        this.mesh = mesh;
        this.edges = new MeshEdges(mesh);
        this.up = up;
        this.shellOf = new int[mesh.triangleCount()];
        BitSet rest = new BitSet();
        for (int triangle = 0; triangle < shellOf.length; triangle++) {
            rest.set(triangle, !edges.isDegenerate(triangle));
        }
        BitSet closed = findClosed(withoutOpenSheets(rest));
        rest.andNot(closed);
        findAmongTheRest(rest);
    }

    boolean isSolid(int triangle) {
        return solid.get(triangle);
    }

    /** Three vertices for each triangle that closes a missing bottom. Some face up, to cancel others. */
    int[] capCorners() {
        return capCorners.toArray();
    }

    /** Peels triangles off every free edge, which parts a closed block from a floor that it is welded to. */
    private BitSet withoutOpenSheets(BitSet triangles) {
        BitSet left = (BitSet) triangles.clone();
        IntList free = new IntList();
        for (int half = 0; half < 3 * shellOf.length; half++) {
            if (edges.next(half) == half) {
                free.add(half / 3);
            }
        }
        while (!free.isEmpty()) {
            int triangle = free.removeLast();
            if (left.get(triangle)) {
                left.clear(triangle);
                for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
                    int other = onlyOther(half, left);
                    if (other >= 0) {
                        free.add(other / 3);
                    }
                }
            }
        }
        return left;
    }

    /** Marks the closed solids among the candidates, and returns all triangles of closed shells, rooms too. */
    private BitSet findClosed(BitSet candidates) {
        BitSet closed = new BitSet();
        List<Bounds> blocks = new ArrayList<>();
        List<int[]> inverted = new ArrayList<>();
        forEachShell(candidates, true, shell -> {
            if (openEdges(shell).isEmpty()) {
                Arrays.stream(shell).forEach(closed::set);
                if (volume(shell, mesh.vertex(shell[0], 0)) > 0) {
                    Arrays.stream(shell).forEach(solid::set);
                    blocks.add(boundsOf(shell));
                } else {
                    inverted.add(shell);
                }
            }
        });
        for (int[] shell : inverted) {
            Bounds hollow = boundsOf(shell);
            if (blocks.stream().anyMatch(block -> block.contains(hollow))) {
                Arrays.stream(shell).forEach(solid::set);
            }
        }
        return closed;
    }

    /** Looks at whole shells first, then at the patches between edges where more than two triangles meet. */
    private void findAmongTheRest(BitSet rest) {
        forEachShell(rest, true, this::capIfOnlyTheBottomIsOpen);
        rest.andNot(solid);
        forEachShell(rest, false, this::capIfOnlyTheBottomIsOpen);
    }

    private void capIfOnlyTheBottomIsOpen(int[] shell) {
        IntList open = openEdges(shell);
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (int triangle : shell) {
            for (int corner = 0; corner < 3; corner++) {
                double height = heightOf(mesh.vertex(triangle, corner));
                bottom = Math.min(bottom, height);
                top = Math.max(top, height);
            }
        }
        int hub = open.isEmpty() ? mesh.vertex(shell[0], 0) : edges.from(open.get(0));
        for (int i = 0; i < open.size(); i++) {
            if (heightOf(edges.from(open.get(i))) >= bottom + FLAT * (top - bottom)) {
                return;
            }
            hub = leastOf(hub, edges.from(open.get(i)));
        }
        if (volume(shell, hub) > 0) {
            Arrays.stream(shell).forEach(solid::set);
            for (int i = 0; i < open.size(); i++) {
                capCorners.add(hub);
                capCorners.add(edges.to(open.get(i)));
                capCorners.add(edges.from(open.get(i)));
            }
        }
    }

    /** Chooses by position, so that the order of the triangles does not matter. */
    private int leastOf(int a, int b) {
        for (int axis = 0; axis < 3; axis++) {
            if (mesh.coordinate(a, axis) != mesh.coordinate(b, axis)) {
                return mesh.coordinate(a, axis) < mesh.coordinate(b, axis) ? a : b;
            }
        }
        return a;
    }

    private void forEachShell(BitSet triangles, boolean acrossBranches, Consumer<int[]> action) {
        int earlierShells = shells;
        IntList shell = new IntList();
        for (int seed = triangles.nextSetBit(0); seed >= 0; seed = triangles.nextSetBit(seed + 1)) {
            if (shellOf[seed] > earlierShells) {
                continue;
            }
            shellOf[seed] = ++shells;
            shell.clear();
            shell.add(seed);
            for (int i = 0; i < shell.size(); i++) {
                for (int half = 3 * shell.get(i); half < 3 * shell.get(i) + 3; half++) {
                    int other = acrossBranches ? nextAmong(half, triangles) : onlyOther(half, triangles);
                    if (other >= 0 && shellOf[other / 3] != shells) {
                        shellOf[other / 3] = shells;
                        shell.add(other / 3);
                    }
                }
            }
            action.accept(shell.toArray());
        }
    }

    /** The next other half-edge on the same edge that belongs to one of the triangles, or -1. */
    private int nextAmong(int half, BitSet triangles) {
        for (int other = edges.next(half); other != half; other = edges.next(other)) {
            if (triangles.get(other / 3)) {
                return other;
            }
        }
        return -1;
    }

    /** The other half-edge on the same edge, if exactly one of the triangles has one, or else -1. */
    private int onlyOther(int half, BitSet triangles) {
        int other = nextAmong(half, triangles);
        int third = other < 0 ? -1 : nextAmong(other, triangles);
        return third < 0 || third == half ? other : -1;
    }

    /** The half-edges of the shell that no half-edge of it runs back along. */
    private IntList openEdges(int[] shell) {
        IntList open = new IntList();
        for (int triangle : shell) {
            for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
                // Each one going the other way closes one going this way, the lowest-numbered first.
                int surplus = 1;
                for (int other = edges.next(half); other != half; other = edges.next(other)) {
                    if (shellOf[other / 3] == shellOf[triangle]) {
                        surplus += edges.from(other) != edges.from(half) ? -1 : other < half ? 1 : 0;
                    }
                }
                if (surplus > 0) {
                    open.add(half);
                }
            }
        }
        return open;
    }

    /** Six times the signed volume of the cones from a vertex to the shell's triangles; 0 for a two-sided sheet. */
    private double volume(int[] shell, int apex) {
        Vec3 origin = mesh.position(apex);
        double signed = 0;
        double unsigned = 0;
        for (int triangle : shell) {
            Vec3 a = mesh.position(mesh.vertex(triangle, 0)).minus(origin);
            Vec3 b = mesh.position(mesh.vertex(triangle, 1)).minus(origin);
            Vec3 c = mesh.position(mesh.vertex(triangle, 2)).minus(origin);
            double cone = a.dot(b.cross(c));
            signed += cone;
            unsigned += Math.abs(cone);
        }
        return Math.abs(signed) > 1e-9 * unsigned ? signed : 0;
    }

    private double heightOf(int vertex) {
        return up.dot(mesh.position(vertex));
    }

    private Bounds boundsOf(int[] shell) {
        float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
        float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
        for (int triangle : shell) {
            for (int i = 0; i < 9; i++) {
                float coordinate = mesh.coordinate(mesh.vertex(triangle, i / 3), i % 3);
                min[i % 3] = Math.min(min[i % 3], coordinate);
                max[i % 3] = Math.max(max[i % 3], coordinate);
            }
        }
        return new Bounds(new Vec3(min[0], min[1], min[2]), new Vec3(max[0], max[1], max[2]));
    }
}
