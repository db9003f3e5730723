package dev.gipp.render;

import dev.gipp.level.LevelObject;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What to draw.
 *
 * @param picture its view is painted on the level's surfaces
 * @param section all above this world height is cut away
 * @param textures for the level in its own colours under a translucent layer; null for plain shading
 */
public record Shot(
        List<LevelObject> objects,
        MapPicture picture,
        Lens lens,
        double section,
        @Nullable Textures textures,
        List<Body> bodies) {
    /** In plain shading, with no agents. */
    public Shot(List<LevelObject> objects, MapPicture picture, Lens lens, double section) {
        this(objects, picture, lens, section, null, List.of());
    }

    /** Whether only the bodies differ. */
    boolean hasTheLevelOf(Shot other) {
        return hasTheDepthsOf(other) && picture.equals(other.picture);
    }

    /** Whether both show the same surfaces at the same pixels, whatever their colours. */
    boolean hasTheDepthsOf(Shot other) {
        return lens.equals(other.lens)
                && section == other.section
                && objects.equals(other.objects)
                && Objects.equals(textures, other.textures);
    }
}
