package dev.gipp.samples;

import dev.gipp.level.Transform;
import dev.gipp.samples.Scene.Material;

/** A walled yard with a gate under an arch, a two-storey keep, and a bridge from the keep over the path to the wall. */
final class Castle {
    private static final double WALL_TOP = 4.5;
    private static final double STOREY = 4.5;
    private static final double GATE_RADIUS = 1.8;
    private static final double GATE_SPRING = 2;

    private final Scene scene = new Scene();

    private Castle() {}

    static Scene build() {
        Castle castle = new Castle();
        castle.grounds();
        castle.walls();
        castle.gate();
        castle.keep();
        castle.yard();
        return castle.scene;
    }

    private void grounds() {
        scene.add("Ground", Material.GRASS, mesh -> mesh.box(-28, -0.3, -20, 28, 0, 24));
        scene.add("Path", Material.PATH, mesh -> mesh.floor(-1.5, -13, 1.5, 24, 0.02));
        scene.add("Mud", Material.MUD, Scene.at(-12, 0, 19.5, 10), mesh -> mesh.face(Scene.ring(9, 3, 0.01)));
        // Three mounds, each steeper than the last, for the slope slider to bite on.
        mound("Mound.Gentle", -23.5, 18.5, 4, 25);
        mound("Mound.Middle", 12, 19.8, 3.4, 38);
        mound("Mound.Steep", 23, 18.5, 3.8, 52);
    }

    private void mound(String name, double x, double z, double radius, double slope) {
        double height = (radius - 1.3) * StrictMath.cos(Math.PI / 12) * StrictMath.tan(Math.toRadians(slope));
        scene.add(
                name,
                Material.GRASS,
                Scene.at(x, 0, z, 0),
                mesh -> mesh.loft(Scene.ring(12, radius, 0), Scene.ring(12, 1.3, height)));
    }

    private void walls() {
        scene.add("Wall.North", Material.STONE, mesh -> mesh.box(-20, 0, -16, 20, WALL_TOP, -13.5));
        scene.add("Wall.West", Material.STONE, mesh -> mesh.box(-21, 0, -15, -18.5, WALL_TOP, 12));
        scene.add("Wall.East", Material.STONE, mesh -> mesh.box(18.5, 0, -15, 21, WALL_TOP, 12));
        scene.add(
                "Wall.South",
                Material.STONE,
                mesh -> mesh.box(-20, 0, 10.5, -GATE_RADIUS, WALL_TOP, 13).box(GATE_RADIUS, 0, 10.5, 20, WALL_TOP, 13));
        scene.add("Battlements", Material.STONE, mesh -> {
            for (int x = -16; x < 16; x += 2) {
                mesh.box(x + 0.5, WALL_TOP, -16, x + 1.5, WALL_TOP + 1, -15.6)
                        .box(x + 0.5, WALL_TOP, 12.6, x + 1.5, WALL_TOP + 1, 13);
            }
            for (int z = -12; z < 8; z += 2) {
                mesh.box(-21, WALL_TOP, z + 1, -20.6, WALL_TOP + 1, z + 2)
                        .box(20.6, WALL_TOP, z + 1, 21, WALL_TOP + 1, z + 2);
            }
        });
        for (int corner = 0; corner < 4; corner++) {
            Transform place = Scene.at(corner % 2 == 0 ? -19.75 : 19.75, 0, corner < 2 ? -14.75 : 11.75, 0);
            scene.add(
                    "Tower.00" + (corner + 1),
                    Material.STONE,
                    place,
                    mesh -> mesh.column(0, Scene.ring(12, 3.2, WALL_TOP + 0.2)));
        }
        scene.add("Stairs.Wall", Material.STONE, Scene.at(6, 0, 8.5, 0), mesh -> {
            Scene.stairs(mesh, 7.5, WALL_TOP, 2);
            mesh.box(7.5, 0, 0, 9.5, WALL_TOP, 2);
        });
    }

    private void gate() {
        scene.add("Archway", Material.STONE, mesh -> {
            int stones = 10;
            for (int i = 0; i < stones; i++) {
                double left = -GATE_RADIUS * StrictMath.cos(Math.PI * i / stones);
                double right = -GATE_RADIUS * StrictMath.cos(Math.PI * (i + 1) / stones);
                Scene.extrude(
                        mesh, 10.5, 13, left, archAt(left), right, archAt(right), right, WALL_TOP, left, WALL_TOP);
            }
        });
    }

    private static double archAt(double x) {
        return GATE_SPRING + Math.sqrt(Math.max(0, GATE_RADIUS * GATE_RADIUS - x * x));
    }

    /** Open to the sky, with a door on the east below and the bridge on the east above. */
    private void keep() {
        double top = STOREY + 1.1;
        scene.add(
                "Keep.Walls",
                Material.STONE,
                mesh -> mesh.box(-16, 0, -11, -5, top, -10.5)
                        .box(-16, 0, -0.5, -5, top, 0)
                        .box(-16, 0, -10.5, -15.5, top, -0.5)
                        .box(-5.5, 0, -10.5, -5, top, -7)
                        .box(-5.5, 0, -7, -5, STOREY, -5)
                        .box(-5.5, 0, -5, -5, top, -3.2)
                        .box(-5.5, 2.4, -3.2, -5, top, -1.8)
                        .box(-5.5, 0, -1.8, -5, top, -0.5));
        scene.add("Keep.Partition", Material.WOOD, mesh -> mesh.box(-10.1, 0, -5.5, -9.9, STOREY - 0.3, -0.5));
        scene.add(
                "Keep.UpperFloor",
                Material.WOOD,
                mesh -> mesh.box(-15.5, STOREY - 0.3, -8.7, -5.5, STOREY, -0.5)
                        .box(-7, STOREY - 0.3, -10.5, -5.5, STOREY, -8.7));
        scene.add("Keep.Stairs", Material.WOOD, Scene.at(-14, 0, -10.5, 0), mesh -> Scene.stairs(mesh, 7, STOREY, 1.8));
        scene.add(
                "Bridge",
                Material.WOOD,
                mesh -> mesh.box(-5, STOREY - 0.3, -7, 18.5, STOREY, -5)
                        .box(-5, STOREY, -7, 18.5, STOREY + 1, -6.9)
                        .box(-5, STOREY, -5.1, 18.5, STOREY + 1, -5)
                        .box(4, 0, -6.6, 5, STOREY - 0.3, -5.4)
                        .box(11, 0, -6.6, 12, STOREY - 0.3, -5.4));
    }

    private void yard() {
        scene.add("Well", Material.STONE, Scene.at(6, 0, 1.5, 0), mesh -> mesh.column(0, Scene.ring(10, 1.2, 0.9)));
        scene.add(
                "Stable",
                Material.WOOD,
                Scene.at(-15, 0, 3.5, 0),
                mesh -> mesh.box(0, 0, 0, 6, 2.2, 0.2)
                        .box(0, 0, 0.2, 0.2, 2.2, 4)
                        .box(5.8, 0, 0.2, 6, 2.2, 4));
        scene.add(
                "Stable.Roof",
                Material.TILES,
                Scene.at(-15, 0, 3.5, 0),
                mesh -> Scene.extrude(mesh, -0.2, 4.2, -0.2, 2.2, 6.2, 2.2, 3, 6));
        scene.add("Terrace", Material.STONE, mesh -> mesh.box(12, 0, -13.5, 18.5, 1.5, -9));
        scene.add("Ramp", Material.WOOD, Scene.at(7, 0, -12.5, 0), mesh -> Scene.ramp(mesh, 5, 1.5, 2.5));
        double[][] crates = {{13, 2, 20}, {14.4, 3.1, 55}, {12.6, 3.8, 5}, {-4.5, 6, 35}, {10, -2, 70}};
        for (int i = 0; i < crates.length; i++) {
            scene.add(
                    "Crate.00" + (i + 1),
                    Material.WOOD,
                    Scene.at(crates[i][0], 0, crates[i][1], crates[i][2]),
                    mesh -> mesh.box(-0.5, 0, -0.5, 0.5, 1, 0.5));
        }
    }
}
