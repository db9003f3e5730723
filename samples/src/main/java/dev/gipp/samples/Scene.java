package dev.gipp.samples;

import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A level under construction: named objects, each of one material. */
final class Scene {
    /** A material and its colour in the GLB. */
    enum Material {
        GRASS("Grass", 0x5B8C3E),
        STONE("Stone", 0x9A968C),
        WOOD("Wood", 0x8A5A32),
        PATH("Path", 0xC2AE82),
        MUD("Mud", 0x54402B),
        TILES("Tiles", 0xA8442E),
        HEDGE("Hedge", 0x2F5D2A),
        ASPHALT("Asphalt", 0x44464A);

        final String label;
        final int colour;

        Material(String label, int colour) {
            this.label = label;
            this.colour = colour;
        }
    }

    record Piece(LevelObject object, Material material) {}

    private static final double MAX_RISER = 0.18;

    private final List<Piece> pieces = new ArrayList<>();

    List<Piece> pieces() {
        return pieces;
    }

    Level level() {
        return Level.of(pieces.stream().map(Piece::object).toList());
    }

    void add(String name, Material material, Consumer<MeshBuilder> shape) {
        add(name, material, Transform.IDENTITY, shape);
    }

    void add(String name, Material material, Transform place, Consumer<MeshBuilder> shape) {
        MeshBuilder mesh = new MeshBuilder(material.label);
        shape.accept(mesh);
        pieces.add(new Piece(new LevelObject(name, mesh.build(), place), material));
    }

    /** Turns about the vertical, then moves to a place. */
    static Transform at(double x, double y, double z, double yaw) {
        return Transform.yaw(yaw).then(Transform.translation(new Vec3(x, y, z)));
    }

    /** Solid stairs that start at the origin, rise along +X, and are as wide as given along +Z. */
    static void stairs(MeshBuilder mesh, double run, double rise, double width) {
        int steps = (int) Math.ceil(rise / MAX_RISER);
        for (int i = 0; i < steps; i++) {
            mesh.box(run * i / steps, 0, 0, run * (i + 1) / steps, rise * (i + 1) / steps, width);
        }
    }

    /** A wedge laid out like {@link #stairs}. */
    static void ramp(MeshBuilder mesh, double run, double rise, double width) {
        extrude(mesh, 0, width, 0, 0, run, 0, run, rise);
    }

    /** A convex outline of x,y pairs, anticlockwise as seen from +Z, drawn out between two Z values. */
    static void extrude(MeshBuilder mesh, double fromZ, double toZ, double... outline) {
        mesh.loft(outlineAt(fromZ, outline), outlineAt(toZ, outline));
    }

    private static Vec3[] outlineAt(double z, double... outline) {
        return IntStream.range(0, outline.length / 2)
                .mapToObj(i -> new Vec3(outline[2 * i], outline[2 * i + 1], z))
                .toArray(Vec3[]::new);
    }

    /** A level regular polygon around the origin that faces up. */
    static Vec3[] ring(int sides, double radius, double y) {
        return IntStream.range(0, sides)
                .mapToDouble(i -> -2 * Math.PI * (i + 0.5) / sides)
                .mapToObj(angle -> new Vec3(radius * StrictMath.cos(angle), y, radius * StrictMath.sin(angle)))
                .toArray(Vec3[]::new);
    }
}
