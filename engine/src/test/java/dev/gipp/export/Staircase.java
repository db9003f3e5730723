package dev.gipp.export;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import java.util.function.UnaryOperator;

/** Stairs that are within the default slope limit. Each has open sides, and stands on a floor. */
@SuppressWarnings("ImmutableEnumChecker") // Nothing changes a level's object or a point.
enum Staircase {
    ORDINARY(mesh -> flight(mesh, 12, 0.18, 0.28), new Vec3(3.5, 12 * 0.18, 0)),
    NEARLY_AT_THE_LIMIT(mesh -> flight(mesh, 16, 0.24, 0.25), new Vec3(3.5, 16 * 0.24, 0)),
    TALLEST_STEPS(mesh -> flight(mesh, 8, 0.4, 0.45), new Vec3(3.5, 8 * 0.4, 0)),
    KERB(mesh -> flight(mesh, 1, 0.15, 1), new Vec3(3.5, 0.15, 0)),
    SINGLE_TALL_STEP(mesh -> flight(mesh, 1, 0.4, 1), new Vec3(3.5, 0.4, 0)),
    TURNING_AT_A_LANDING(Staircase::turning, new Vec3(0.1, 12 * 0.2, 2.8)),
    SPIRAL(Staircase::spiral, onSpiral(19.5, 1.6, 20 * 0.17));

    static final Vec3 FOOT = new Vec3(-3.3, 0, 0);

    private final LevelObject level;
    private final Vec3 top;

    Staircase(UnaryOperator<MeshBuilder> shape, Vec3 top) {
        this.level = onFloor(shape);
        this.top = top;
    }

    LevelObject level() {
        return level;
    }

    Vec3 top() {
        return top;
    }

    static LevelObject onFloor(UnaryOperator<MeshBuilder> shape) {
        return Bakes.object("Stairs", mesh -> shape.apply(mesh.floor(-4, -3.5, 4, 3.5, 0)));
    }

    /** Eastwards from X = -2; the last step runs on to the floor's end. */
    static MeshBuilder flight(MeshBuilder mesh, int steps, double rise, double run) {
        for (int i = 1; i <= steps; i++) {
            mesh.box(-2 + (i - 1) * run, 0, -0.8, i == steps ? 4 : -2 + i * run, i * rise, 0.8);
        }
        return mesh;
    }

    private static MeshBuilder turning(MeshBuilder mesh) {
        for (int i = 1; i <= 6; i++) {
            mesh.box(-2.3 + i * 0.3, 0, -0.6, i == 6 ? 0.7 : -2 + i * 0.3, i * 0.2, 0.6);
            mesh.box(-0.5, 0, 0.3 + i * 0.3, 0.7, (6 + i) * 0.2, i == 6 ? 3.5 : 0.6 + i * 0.3);
        }
        return mesh;
    }

    /** More than a full turn of thin treads. Its pitch is 35° at a radius from the inner side. */
    private static MeshBuilder spiral(MeshBuilder mesh) {
        for (int i = 0; i < 22; i++) {
            double height = Math.min(i + 1, 20) * 0.17;
            mesh.column(
                    height - 0.17,
                    onSpiral(i, 0.5, height),
                    onSpiral(i + 1, 0.5, height),
                    onSpiral(i + 1, 2.2, height),
                    onSpiral(i, 2.2, height));
        }
        return mesh;
    }

    private static Vec3 onSpiral(double step, double radius, double height) {
        return new Vec3(radius * Math.cos(0.3 * step), height, radius * Math.sin(0.3 * step));
    }
}
