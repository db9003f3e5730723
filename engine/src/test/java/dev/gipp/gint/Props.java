package dev.gipp.gint;

import static dev.gipp.Bakes.object;

import dev.gipp.core.Vec3;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pieces of the geometry tests. Most stand across a floor of 8 by 4 m, between its west and east ends. */
final class Props {
    static final LevelObject FLOOR = object("Floor", mesh -> mesh.floor(-4, -2, 4, 2, 0));
    static final Vec3 WEST = new Vec3(-3, 0, 0);
    static final Vec3 EAST = new Vec3(3, 0, 0);

    private Props() {}

    static Vec3 eastAt(double height) {
        return new Vec3(3, height, 0);
    }

    /** A one-sided wall of no thickness at this X. */
    static MeshBuilder sheet(MeshBuilder mesh, double x, double fromZ, double toZ, double bottom, double top) {
        return mesh.face(
                new Vec3(x, bottom, fromZ), new Vec3(x, bottom, toZ), new Vec3(x, top, toZ), new Vec3(x, top, fromZ));
    }

    static LevelObject wallWithDoor(double thickness, double width) {
        return object(
                "Wall",
                mesh -> thickness == 0
                        ? sheet(sheet(mesh, 0, -2, -width / 2, 0, 3), 0, width / 2, 2, 0, 3)
                        : mesh.box(0, 0, -2, thickness, 3, -width / 2)
                                .box(0, 0, width / 2, thickness, 3, 2)
                                .box(0, 2.1, -width / 2, thickness, 3, width / 2));
    }

    /** Solid steps from X = -2 eastwards; the last one runs on to the floor's end. */
    static LevelObject stairs(int steps, double rise, double run, double halfWidth) {
        return object("Stairs", mesh -> {
            for (int i = 0; i < steps; i++) {
                mesh.box(
                        -2 + i * run,
                        0,
                        -halfWidth,
                        i == steps - 1 ? 4 : -2 + (i + 1) * run,
                        (i + 1) * rise,
                        halfWidth);
            }
            return mesh;
        });
    }

    /** A slope from X = -1 up to a platform of this height. */
    static LevelObject ramp(double degrees, double height) {
        double top = -1 + height / Math.tan(Math.toRadians(degrees));
        return object(
                "Ramp",
                mesh -> mesh.face(
                                new Vec3(-1, 0, -2),
                                new Vec3(-1, 0, 2),
                                new Vec3(top, height, 2),
                                new Vec3(top, height, -2))
                        .box(top, 0, -2, 4, height, 2));
    }

    /** A sheet across the level's width, with these pairs of X and height as its side view. */
    static LevelObject profile(String name, double halfWidth, double... xy) {
        return object(name, mesh -> {
            for (int i = 2; i < xy.length; i += 2) {
                mesh.face(
                        new Vec3(xy[i - 2], xy[i - 1], -halfWidth),
                        new Vec3(xy[i - 2], xy[i - 1], halfWidth),
                        new Vec3(xy[i], xy[i + 1], halfWidth),
                        new Vec3(xy[i], xy[i + 1], -halfWidth));
            }
            return mesh;
        });
    }

    /** Each face of a box as an object of its own. */
    static List<LevelObject> panels(LevelObject box) {
        List<List<Vec3>> triangles = triangles(box);
        return IntStream.range(0, triangles.size() / 2)
                .mapToObj(side -> joined("Panel", triangles.subList(2 * side, 2 * side + 2)::contains, box))
                .toList();
    }

    static UnaryOperator<Rules> blocking(String name) {
        return rules -> rules.withCosts(List.of(new CostRule(new Glob(name), 0)));
    }

    static LevelObject flipped(LevelObject object) {
        return object.withMesh(object.mesh().flipped());
    }

    /** One mesh of the chosen triangles of these objects, which must not have been moved. */
    static LevelObject joined(String name, Predicate<List<Vec3>> keep, LevelObject... objects) {
        return object(name, builder -> {
            Stream.of(objects)
                    .flatMap(object -> triangles(object).stream())
                    .filter(keep)
                    .forEach(corners -> builder.face(corners.toArray(Vec3[]::new)));
            return builder;
        });
    }

    static List<List<Vec3>> triangles(LevelObject object) {
        Mesh mesh = object.mesh();
        return IntStream.range(0, mesh.triangleCount())
                .mapToObj(triangle -> IntStream.range(0, 3)
                        .mapToObj(corner -> mesh.position(mesh.vertex(triangle, corner)))
                        .toList())
                .toList();
    }
}
