package dev.gipp.samples;

import dev.gipp.core.Compass;
import dev.gipp.level.MeshBuilder;
import dev.gipp.navmap.Rect;
import dev.gipp.samples.Scene.Material;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A hedge maze, carved by a seeded depth-first walk, so that exactly one way joins any two of its cells. */
final class Maze {
    private static final int CELLS = 14;
    private static final double PITCH = 2.4;
    private static final double HALF_HEDGE = 0.2;
    private static final double HEIGHT = 2.2;

    /** Bit {@code 2 * cell} for a cell's open east side, and the next bit for its open south side. */
    private final BitSet open = new BitSet();

    private final BitSet visited = new BitSet();
    private final Random random = new Random(7);

    private Maze() {}

    static Scene build() {
        Maze maze = new Maze();
        maze.carve(0, 0);
        Scene scene = new Scene();
        scene.add(
                "Ground",
                Material.PATH,
                mesh -> mesh.floor(
                        -HALF_HEDGE, -HALF_HEDGE, CELLS * PITCH + HALF_HEDGE, CELLS * PITCH + HALF_HEDGE, 0));
        scene.add("Hedges", Material.HEDGE, maze::hedges);
        return scene;
    }

    private void carve(int x, int z) {
        visited.set(z * CELLS + x);
        List<Integer> sides = new ArrayList<>(List.of(Compass.EAST, Compass.SOUTH, Compass.WEST, Compass.NORTH));
        Collections.shuffle(sides, random);
        for (int side : sides) {
            int nextX = x + Compass.dx(side);
            int nextZ = z + Compass.dz(side);
            if (new Rect(0, 0, CELLS, CELLS).contains(nextX, nextZ) && !visited.get(nextZ * CELLS + nextX)) {
                open.set(2 * (Math.min(z, nextZ) * CELLS + Math.min(x, nextX)) + (x == nextX ? 1 : 0));
                carve(nextX, nextZ);
            }
        }
    }

    private void hedges(MeshBuilder mesh) {
        hedge(mesh, 0, 0, CELLS, 0);
        hedge(mesh, 0, 0, 0, CELLS);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            int x = cell % CELLS;
            int z = cell / CELLS;
            if (!open.get(2 * cell)) {
                hedge(mesh, x + 1, z, x + 1, z + 1);
            }
            if (!open.get(2 * cell + 1)) {
                hedge(mesh, x, z + 1, x + 1, z + 1);
            }
        }
    }

    private static void hedge(MeshBuilder mesh, int fromX, int fromZ, int toX, int toZ) {
        mesh.box(
                fromX * PITCH - HALF_HEDGE,
                0,
                fromZ * PITCH - HALF_HEDGE,
                toX * PITCH + HALF_HEDGE,
                HEIGHT,
                toZ * PITCH + HALF_HEDGE);
    }
}
