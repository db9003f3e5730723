package dev.gipp.level;

import dev.gipp.core.IntList;
import dev.gipp.core.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Builds a mesh from flat faces, boxes and prisms. */
public final class MeshBuilder {
    private final IntList positionBits = new IntList();
    private final IntList corners = new IntList();
    private final String material;

    public MeshBuilder(String material) {
        this.material = material;
    }

    /** Adds a convex face whose corners run anticlockwise as seen from its front. */
    public MeshBuilder face(Vec3... outline) {
        int first = positionBits.size() / 3;
        for (Vec3 corner : outline) {
            positionBits.add(Float.floatToRawIntBits((float) corner.x()));
            positionBits.add(Float.floatToRawIntBits((float) corner.y()));
            positionBits.add(Float.floatToRawIntBits((float) corner.z()));
        }
        for (int i = 2; i < outline.length; i++) {
            corners.add(first);
            corners.add(first + i - 1);
            corners.add(first + i);
        }
        return this;
    }

    /** Adds a level rectangle that faces up. */
    public MeshBuilder floor(double minX, double minZ, double maxX, double maxZ, double y) {
        return face(new Vec3(minX, y, minZ), new Vec3(minX, y, maxZ), new Vec3(maxX, y, maxZ), new Vec3(maxX, y, minZ));
    }

    public MeshBuilder box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
        return column(
                minY,
                new Vec3(minX, maxY, minZ),
                new Vec3(minX, maxY, maxZ),
                new Vec3(maxX, maxY, maxZ),
                new Vec3(maxX, maxY, minZ));
    }

    /** Adds the closed solid between a convex, up-facing top and a level bottom. */
    public MeshBuilder column(double bottom, Vec3... top) {
        return loft(Arrays.stream(top).map(p -> new Vec3(p.x(), bottom, p.z())).toArray(Vec3[]::new), top);
    }

    /** Adds the closed solid between two convex outlines, both anticlockwise as seen from the front one's side. */
    public MeshBuilder loft(Vec3[] back, Vec3[] front) {
        int count = front.length;
        face(front);
        face(IntStream.range(0, count).mapToObj(i -> back[count - 1 - i]).toArray(Vec3[]::new));
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            face(back[i], back[next], front[next], front[i]);
        }
        return this;
    }

    public Mesh build() {
        float[] positions = new float[positionBits.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = Float.intBitsToFloat(positionBits.get(i));
        }
        return new Mesh(positions, corners.toArray(), new int[corners.size() / 3], List.of(Material.named(material)));
    }
}
