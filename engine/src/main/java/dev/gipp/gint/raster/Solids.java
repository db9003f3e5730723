package dev.gipp.gint.raster;

import dev.gipp.core.Bounds;
import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the triangles of a mesh that enclose solid matter: closed shells that face outwards, the hollows in them, and
 * shells that lack only their bottom, as props made to stand on a floor do. A shell that faces inwards is a room.
 *
 * <p>A column alone cannot tell: from below, the top of a block and a one-sided upper floor look the same.
 *
 * @param triangles those of blocks and of the hollows in them
 * @param rooms those of the other shells that face inwards
 * @param capCorners three vertices for each triangle that closes a missing bottom
 * @param blocks the box around each block, in the mesh's space
 */
record Solids(BitSet triangles, BitSet rooms, IntList capCorners, List<Bounds> blocks) {
    /** Analyses a mesh, given the direction in its own space that points up in the world. */
    static Solids of(Mesh mesh, Vec3 up) {
        return new Search(mesh, up).run();
    }

    private static final class Search {
        private final Mesh mesh;
        private final MeshEdges edges;
        private final Vec3 up;
        private final Solids found = new Solids(new BitSet(), new BitSet(), new IntList(), new ArrayList<>());
        private final List<Shell> inwards = new ArrayList<>();

        /** The triangles that are in no block or room yet. */
        private final BitSet rest = new BitSet();

        /** The number of the shell that each triangle was last put in, from 1. */
        private final int[] shellOf;

        private int shells;

        Search(Mesh mesh, Vec3 up) {
            this.mesh = mesh;
            this.edges = new MeshEdges(mesh);
            this.up = up;
            this.shellOf = new int[mesh.triangleCount()];
            IntStream.range(0, shellOf.length)
                    .filter(triangle -> !edges.isDegenerate(triangle))
                    .forEach(rest::set);
        }

        /** Tries what has no free edge, then whole shells, then the patches between edges where more than two triangles meet. */
        Solids run() {
            examineShells(withoutOpenSheets(), true);
            examineShells((BitSet) rest.clone(), true);
            examineShells((BitSet) rest.clone(), false);
            for (Shell shell : inwards) {
                boolean hollow = found.blocks.stream().anyMatch(block -> block.contains(shell.bounds()));
                Arrays.stream(shell.triangles()).forEach((hollow ? found.triangles : found.rooms)::set);
            }
            return found;
        }

        /** Peels triangles off every free edge, which parts a closed block from a floor that it is welded to. */
        private BitSet withoutOpenSheets() {
            BitSet left = (BitSet) rest.clone();
            IntPredicate isLeft = left::get;
            IntList free = new IntList();
            IntStream.range(0, 3 * shellOf.length)
                    .filter(half -> edges.next(half) == half)
                    .forEach(half -> free.add(half / 3));
            while (!free.isEmpty()) {
                int triangle = free.removeLast();
                if (left.get(triangle)) {
                    left.clear(triangle);
                    for (int half = 3 * triangle; half < 3 * triangle + 3; half++) {
                        int other = edges.onlyOther(half, isLeft);
                        if (other >= 0) {
                            free.add(other / 3);
                        }
                    }
                }
            }
            return left;
        }

        private void examineShells(BitSet triangles, boolean acrossBranches) {
            int earlierShells = shells;
            IntPredicate among = triangles::get;
            List<int[]> candidates = new ArrayList<>();
            for (int seed = triangles.nextSetBit(0); seed >= 0; seed = triangles.nextSetBit(seed + 1)) {
                if (shellOf[seed] <= earlierShells) {
                    int[] members = grow(seed, among, acrossBranches);
                    // Nothing of fewer than three triangles encloses a space, even standing on a floor.
                    if (members.length >= 3) {
                        candidates.add(members);
                    }
                }
            }
            Parallel.map(
                            candidates,
                            members -> new Shell(
                                    mesh, edges, up, members, triangle -> shellOf[triangle] == shellOf[members[0]]))
                    .forEach(this::keepIfClosed);
        }

        private int[] grow(int seed, IntPredicate among, boolean acrossBranches) {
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
            return shell.toArray();
        }

        private void keepIfClosed(Shell shell) {
            int side = shell.side();
            if (side > 0) {
                Arrays.stream(shell.triangles()).forEach(found.triangles::set);
                Arrays.stream(shell.capCorners()).forEach(found.capCorners::add);
                found.blocks.add(shell.bounds());
            } else if (side < 0) {
                inwards.add(shell);
            }
            if (side != 0) {
                Arrays.stream(shell.triangles()).forEach(rest::clear);
            }
        }
    }
}
