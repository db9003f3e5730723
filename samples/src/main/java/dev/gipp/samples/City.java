package dev.gipp.samples;

import dev.gipp.level.Transform;
import dev.gipp.samples.Scene.Material;
import java.util.Random;

/** City blocks with wide streets, kerbs, narrow alleys, parked cars and a square. */
final class City {
    private static final int BLOCKS = 3;
    private static final double BLOCK = 24;
    private static final double STREET = 7;
    private static final double KERB = 0.15;
    private static final double PAVEMENT = 1.5;

    private final Scene scene = new Scene();
    private final Random random = new Random(11);

    private City() {}

    static Scene build() {
        City city = new City();
        double side = BLOCKS * (BLOCK + STREET) + STREET;
        city.scene.add("Streets", Material.ASPHALT, mesh -> mesh.floor(0, 0, side, side, 0));
        for (int block = 0; block < BLOCKS * BLOCKS; block++) {
            int row = block / BLOCKS;
            city.block(
                    block + 1,
                    Scene.at(STREET + block % BLOCKS * (BLOCK + STREET), 0, STREET + row * (BLOCK + STREET), 0));
        }
        return city.scene;
    }

    private void block(int number, Transform place) {
        scene.add("Pavement." + number, Material.STONE, place, mesh -> mesh.box(0, 0, 0, BLOCK, KERB, BLOCK));
        if (number == (BLOCKS * BLOCKS + 1) / 2) {
            square(place);
        } else {
            buildings(number, place);
        }
        for (int car = 0; car < 2; car++) {
            Transform parked = Scene.at(4 + 11 * car + 4 * random.nextDouble(), 0, -1.2, 8 * random.nextDouble() - 4)
                    .then(place);
            scene.add(
                    "Car." + number + "." + (car + 1),
                    Material.TILES,
                    parked,
                    mesh -> mesh.box(-2.1, 0.2, -0.85, 2.1, 0.9, 0.85).box(-1.2, 0.9, -0.75, 1, 1.45, 0.75));
        }
    }

    /** Two rows of two buildings. The alleys of the rows do not line up, so that no way through is straight. */
    private void buildings(int number, Transform place) {
        double[] rows = splitByAlley();
        for (int row = 0; row < 2; row++) {
            double[] columns = splitByAlley();
            for (int column = 0; column < 2; column++) {
                double minX = columns[2 * column];
                double maxX = columns[2 * column + 1];
                double minZ = rows[2 * row];
                double maxZ = rows[2 * row + 1];
                double height = 6 + 3 * random.nextInt(7);
                scene.add(
                        "Building." + number + "." + (2 * row + column + 1),
                        Material.STONE,
                        place,
                        mesh -> mesh.box(minX, 0, minZ, maxX, height, maxZ));
            }
        }
    }

    private double[] splitByAlley() {
        double middle = BLOCK * (0.35 + 0.3 * random.nextDouble());
        double half = 0.8 + 0.7 * random.nextDouble();
        return new double[] {PAVEMENT, middle - half, middle + half, BLOCK - PAVEMENT};
    }

    private void square(Transform place) {
        Transform centre = Scene.at(BLOCK / 2, 0, BLOCK / 2, 0).then(place);
        scene.add("Fountain", Material.STONE, centre, mesh -> mesh.column(0, Scene.ring(16, 3, 0.8)));
        for (int i = 0; i < 6; i++) {
            scene.add(
                    "Planter." + (i + 1),
                    Material.HEDGE,
                    Transform.yaw(60 * i + 15).then(centre),
                    mesh -> mesh.box(7.5, 0, -2, 8.1, 1.1, 2));
        }
    }
}
