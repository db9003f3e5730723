package dev.gipp.bench;

import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Generated scenes of any number of vertices, on a square of ground from the origin. */
final class Towns {
    static final double SIDE = 200;

    private Towns() {}

    private static LevelObject ground(double side) {
        return new LevelObject(
                "Ground", new MeshBuilder("Plain").floor(0, 0, side, side, 0).build(), Transform.IDENTITY);
    }

    static Level quad() {
        return Level.of(List.of(ground(SIDE)));
    }

    /** Square blocks of slightly turned buildings. Finer faces change the number of triangles, and not the shape. */
    static Level city(double side, int blocksAcross, int facePieces) {
        Random random = new Random(1);
        double block = side / blocksAcross;
        List<LevelObject> objects = new ArrayList<>(List.of(ground(side)));
        for (int i = 0; i < blocksAcross * blocksAcross; i++) {
            Vec3 size = new Vec3(
                    block * random.nextDouble(0.5, 0.7), random.nextDouble(6, 30), block * random.nextDouble(0.5, 0.7));
            Vec3 place = new Vec3(block * (i % blocksAcross + 0.5), 0, block * (Math.floorDiv(i, blocksAcross) + 0.5));
            objects.add(new LevelObject(
                    "Building " + i,
                    building(size, facePieces),
                    Transform.yaw(random.nextDouble(-8, 8)).then(Transform.translation(place))));
        }
        return Level.of(objects);
    }

    /** A closed box on the origin, with each face cut into so many pieces across and down. */
    private static Mesh building(Vec3 size, int pieces) {
        int across = pieces + 1;
        float[] positions = new float[3 * 6 * across * across];
        IntList corners = new IntList();
        for (int face = 0, vertex = 0; face < 6; face++) {
            int axis = face / 2;
            for (int i = 0; i < across * across; i++, vertex++) {
                double[] unit = new double[3];
                unit[axis] = face % 2;
                unit[(axis + 2 - face % 2) % 3] = (double) (i % across) / pieces;
                unit[(axis + 1 + face % 2) % 3] = (double) Math.floorDiv(i, across) / pieces;
                positions[3 * vertex] = (float) (size.x() * (unit[0] - 0.5));
                positions[3 * vertex + 1] = (float) (size.y() * unit[1]);
                positions[3 * vertex + 2] = (float) (size.z() * (unit[2] - 0.5));
                if (i % across < pieces && i / across < pieces) {
                    IntStream.of(vertex, vertex + 1, vertex + across + 1, vertex, vertex + across + 1, vertex + across)
                            .forEach(corners::add);
                }
            }
        }
        return new Mesh(positions, corners.toArray(), new int[corners.size() / 3], List.of(Material.named("Stone")));
    }

    /** A perfect maze of so many rooms across, in which each room opens to its east or its south. */
    static Level maze(int rooms) {
        Random random = new Random(1);
        double room = SIDE / rooms;
        MeshBuilder walls = new MeshBuilder("Hedge");
        for (int row = 1; row < rooms; row++) {
            for (int column = 1; column < rooms; column++) {
                boolean east = random.nextBoolean();
                walls.box(
                        room * (east ? column : column - 1),
                        0,
                        room * (east ? row - 1 : row),
                        room * column + 0.5,
                        3,
                        room * row + 0.5);
            }
        }
        return Level.of(List.of(ground(SIDE), new LevelObject("Walls", walls.build(), Transform.IDENTITY)));
    }

    static long vertices(Level level) {
        return level.objects().stream()
                .mapToLong(object -> object.mesh().vertexCount())
                .sum();
    }
}
