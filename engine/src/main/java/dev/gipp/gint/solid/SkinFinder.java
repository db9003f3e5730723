package dev.gipp.gint.solid;

import dev.gipp.core.IntList;
import dev.gipp.core.Lists;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Splits a mesh into its {@link Skin}s. Those that enclose solid matter are closed shells that face outwards, the hollows
 * in them, and shells that lack only their bottom, as props made to stand on a floor do.
 *
 * <p>A column alone cannot tell: from below, the top of a block and a one-sided upper floor look the same.
 */
final class SkinFinder {
    private final Mesh mesh;
    private final MeshEdges edges;
    private final Vec3 up;
    private final List<Skin> closed = new ArrayList<>();

    /** The triangles that are in no block or room yet. */
    private final BitSet rest = new BitSet();

    /** The number of the shell that each triangle was last put in, from 1. */
    private final int[] shellOf;

    private int shells;
    private final Map<Integer, Skin> sheetsByFirst = new HashMap<>();

    private SkinFinder(Mesh mesh, Vec3 up) {
        this.mesh = mesh;
        this.edges = new MeshEdges(mesh);
        this.up = up;
        this.shellOf = new int[mesh.triangleCount()];
        rest.set(0, shellOf.length);
        for (int triangle = 0; triangle < shellOf.length; triangle++) {
            if (edges.isDegenerate(triangle)) {
                rest.clear(triangle);
            }
        }
    }

    /** Analyses a mesh, given the direction in its own space that points up in the world. */
    static List<Skin> of(Mesh mesh, Vec3 up) {
        return new SkinFinder(mesh, up).run();
    }

    /** Tries what has no free edge, then whole shells, then the patches between edges where more than two triangles meet. */
    private List<Skin> run() {
        examineShells(withoutOpenSheets(), true);
        examineShells((BitSet) rest.clone(), true);
        List<Skin> sheets = examineShells((BitSet) rest.clone(), false);
        return Lists.concat(
                closed.stream()
                        .map(skin -> isHollow(skin) ? skin.as(Skin.Kind.HOLLOW) : skin)
                        .toList(),
                sheets);
    }

    private boolean isHollow(Skin skin) {
        return skin.kind() == Skin.Kind.ROOM
                && closed.stream()
                        .anyMatch(block -> block.kind() == Skin.Kind.BLOCK
                                && block.bounds().contains(skin.bounds()));
    }

    /** Peels triangles off every free edge, which parts a closed block from a floor that it is welded to. */
    private BitSet withoutOpenSheets() {
        BitSet left = (BitSet) rest.clone();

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
                    int other = edges.onlyOther(half, left);
                    if (other >= 0) {
                        free.add(other / 3);
                    }
                }
            }
        }
        return left;
    }

    /** Keeps the shells that are closed, and returns the others. */
    private List<Skin> examineShells(BitSet triangles, boolean acrossBranches) {
        int earlierShells = shells;

        List<int[]> candidates = new ArrayList<>();
        for (int seed = triangles.nextSetBit(0); seed >= 0; seed = triangles.nextSetBit(seed + 1)) {
            if (shellOf[seed] <= earlierShells) {
                int[] members = grow(seed, triangles, acrossBranches);
                // Loose faces are examined only once, in the last round.
                if (members.length >= 3 || !acrossBranches) {
                    candidates.add(members);
                }
            }
        }
        List<Skin> sheets = new ArrayList<>();
        for (Skin skin : Parallel.map(candidates, this::skinOf)) {
            if (skin.kind() == Skin.Kind.SHEET) {
                sheets.add(skin);
                sheetsByFirst.put(skin.triangles()[0], skin);
            } else {
                closed.add(skin);
                Arrays.stream(skin.triangles()).forEach(rest::clear);
            }
        }
        return sheets;
    }

    private Skin skinOf(int[] members) {
        // A later round mostly finds the same sheets again.
        Skin known = sheetsByFirst.get(members[0]);
        return known != null && Arrays.equals(known.triangles(), members)
                ? known
                : new Shell(mesh, edges, up, members, triangle -> shellOf[triangle] == shellOf[members[0]]).skin();
    }

    private int[] grow(int seed, BitSet among, boolean acrossBranches) {
        IntList shell = new IntList();
        shellOf[seed] = ++shells;
        shell.add(seed);
        for (int i = 0; i < shell.size(); i++) {
            for (int half = 3 * shell.get(i); half < 3 * shell.get(i) + 3; half++) {
                int other = acrossBranches ? edges.nextAmong(half, among) : edges.onlyOther(half, among);
                if (other >= 0 && shellOf[other / 3] != shells) {
                    shellOf[other / 3] = shells;
                    shell.add(other / 3);
                }
            }
        }
        return inOrder(shell.toArray());
    }

    /** A shell's triangles mostly lie together in the mesh, and then picking them out is quicker than sorting. */
    private int[] inOrder(int[] members) {
        int last = 0;
        for (int triangle : members) {
            last = Math.max(last, triangle);
        }
        if (last - members[0] > 8L * members.length) {
            Arrays.sort(members);
            return members;
        }
        for (int triangle = members[0], count = 0; triangle <= last; triangle++) {
            if (shellOf[triangle] == shells) {
                members[count++] = triangle;
            }
        }
        return members;
    }
}
