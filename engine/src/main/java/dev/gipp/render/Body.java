package dev.gipp.render;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Look;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An agent in the 3D view: a capsule of its true size.
 *
 * @param isStranded whether it has no way to go, which makes it dark
 */
public record Body(Vec3 feet, double radius, double height, boolean isStranded) {
    private static final int SIDES = 16;
    private static final int RINGS = 4;
    private static final double THINNEST = 0.02;

    /** Bodies that are alike share a mesh, which the map keeps for the next call. */
    static List<LevelObject> objectsOf(List<Body> bodies, Map<Body, Mesh> meshes) {
        meshes.keySet().retainAll(bodies.stream().map(Body::atTheOrigin).collect(Collectors.toSet()));
        return bodies.stream()
                .map(body -> new LevelObject(
                        "Agent",
                        meshes.computeIfAbsent(body.atTheOrigin(), Body::mesh),
                        Transform.translation(body.feet)))
                .toList();
    }

    private Body atTheOrigin() {
        return new Body(Vec3.ZERO, radius, height, isStranded);
    }

    private Mesh mesh() {
        MeshBuilder capsule = new MeshBuilder("Body");
        for (int ring = 0; ring <= 2 * RINGS; ring++) {
            for (int side = 0; side < SIDES; side++) {
                capsule.face(
                        point(ring, side), point(ring + 1, side), point(ring + 1, side + 1), point(ring, side + 1));
            }
        }
        Look look = new Look(isStranded ? 0xFF30343C : 0xFFFFFFFF, "", 0);
        return capsule.build().withMaterials(plain -> new Material(plain.name(), false, Material.Opacity.OPAQUE, look));
    }

    /** The rings run from the feet up, and the two in the middle are the ends of the cylinder. */
    private Vec3 point(int ring, int side) {
        boolean isUpper = ring > RINGS;
        double latitude = Math.PI / 2 * ((isUpper ? ring - 1.0 : ring) / RINGS - 1);
        double across = Math.max(radius, THINNEST * height);
        double cap = Math.min(across, height / 2);
        double angle = 2 * Math.PI * side / SIDES;
        return new Vec3(
                across * Math.cos(latitude) * Math.cos(angle),
                (isUpper ? height - cap : cap) + cap * Math.sin(latitude),
                across * Math.cos(latitude) * Math.sin(angle));
    }
}
