package dev.gipp.gint.solid;

import dev.gipp.core.Vec3;
import dev.gipp.level.Face;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the triangles of an object enclose. Objects may share one; it compares by identity. */
public final class Matter {
    /** A triangle, in the mesh's space, that closes a missing bottom. Some face up, to cancel others. */
    public record Cap(Face face, boolean isHouse) {}

    private final Mesh mesh;
    private final BitSet solid = new BitSet();
    private final BitSet house = new BitSet();
    private final BitSet lining = new BitSet();
    private final List<Cap> caps = new ArrayList<>();

    Matter(Mesh mesh) {
        this.mesh = mesh;
    }

    void add(Skin skin, Role role, Transform toWorld) {
        boolean isSolid = role.sole().isPresent() || skin.kind() == Skin.Kind.BLOCK || skin.kind() == Skin.Kind.HOLLOW;
        for (int triangle : skin.triangles()) {
            solid.set(triangle, isSolid);
            house.set(triangle, role.isHouse());
            lining.set(triangle, role.isLining());
        }
        if (isSolid && skin.rim().length > 0) {
            Stream<Vec3> rim = Arrays.stream(skin.rim()).mapToObj(mesh::position);
            if (role.sole().isPresent()) {
                Transform toMesh = toWorld.inverse();
                rim = rim.map(toWorld::apply)
                        .map(point ->
                                toMesh.apply(new Vec3(point.x(), role.sole().getAsDouble(), point.z())));
            }
            cap(rim.toList(), role.isHouse());
        }
    }

    private void cap(List<Vec3> rim, boolean isHouse) {
        // Chosen by position, so that the order of the triangles does not matter.
        Vec3 hub = Collections.min(
                rim,
                Comparator.comparingDouble(Vec3::x).thenComparingDouble(Vec3::y).thenComparingDouble(Vec3::z));
        for (int i = 0; i < rim.size(); i += 2) {
            if (!rim.get(i).equals(hub) && !rim.get(i + 1).equals(hub)) {
                caps.add(new Cap(new Face(hub, rim.get(i + 1), rim.get(i)), isHouse));
            }
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    /** Whether a triangle belongs to a closed shape. */
    public boolean isSolid(int triangle) {
        return solid.get(triangle);
    }

    /** Whether that shape has rooms in it. */
    public boolean isHouse(int triangle) {
        return house.get(triangle);
    }

    /** Whether a triangle is a floor, a wall or a ceiling of such a room. */
    public boolean isLining(int triangle) {
        return lining.get(triangle);
    }

    public List<Cap> caps() {
        return caps;
    }
}
