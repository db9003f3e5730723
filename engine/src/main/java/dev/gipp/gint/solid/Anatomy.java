package dev.gipp.gint.solid;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Material;
import dev.gipp.level.Mesh;
import dev.gipp.level.Transform;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A mesh's skins, which objects share if they differ only by a move or a turn about the vertical. */
final class Anatomy {
    record Key(Mesh mesh, Vec3 up) {
        static Key of(LevelObject object) {
            Transform transform = object.transform();
            Vec3 up = new Vec3(transform.get(1, 0), transform.get(1, 1), transform.get(1, 2));
            Vec3 unit = up.times(1e6 / Math.max(up.length(), Double.MIN_NORMAL));
            return new Key(
                    object.mesh(), new Vec3((double) Math.round(unit.x()), (double) Math.round(unit.y()), (double)
                            Math.round(unit.z())));
        }
    }

    private final Mesh mesh;

    /** The largest first. */
    private final List<Skin> skins;

    private final Matter alone;

    Anatomy(Key key) {
        mesh = key.mesh();
        skins = SkinFinder.of(mesh, key.up()).stream()
                .sorted(Comparator.comparingDouble(skin -> -skin.bounds().size().length()))
                .toList();
        alone = with(Map.of(), Transform.IDENTITY);
    }

    /** The matter of the mesh if other objects change nothing. */
    Matter alone() {
        return alone;
    }

    /** The matter of an object, with the roles that other objects give to some of its skins, by their numbers. */
    Matter with(Map<Integer, Role> roles, Transform toWorld) {
        Matter matter = new Matter(mesh);
        for (int number = 0; number < skins.size(); number++) {
            matter.add(skins.get(number), roles.getOrDefault(number, Role.NONE), toWorld);
        }
        return matter;
    }

    /** The skins that are large enough to hold an agent, or to be a side of what does, as an object places them. */
    List<Body> bodiesOf(LevelObject object) {
        Transform transform = object.transform();
        double scale = IntStream.range(0, 3)
                .mapToDouble(axis ->
                        new Vec3(transform.get(0, axis), transform.get(1, axis), transform.get(2, axis)).length())
                .max()
                .orElseThrow();
        return IntStream.range(0, transform.isInvertible() ? skins.size() : 0)
                .takeWhile(number -> scale * skins.get(number).bounds().size().length() >= Body.LEAST_SIZE)
                .filter(number -> skins.get(number).kind() != Skin.Kind.HOLLOW && !isCard(skins.get(number)))
                .mapToObj(number -> new Body(object, number, skins.get(number)))
                .toList();
    }

    /** Leaves come by the thousand, and close nothing. */
    private boolean isCard(Skin skin) {
        return skin.kind() == Skin.Kind.SHEET
                && mesh.materialOf(skin.triangles()[0]).opacity() == Material.Opacity.CUT_OUT;
    }
}
