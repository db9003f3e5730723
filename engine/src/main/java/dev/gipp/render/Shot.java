package dev.gipp.render;

import dev.gipp.level.LevelObject;
import dev.gipp.paint.picture.MapPicture;
import java.util.List;

/**
 * What to draw.
 *
 * @param picture its view is painted on the level's surfaces
 * @param section all above this world height is cut away
 */
public record Shot(List<LevelObject> objects, MapPicture picture, Lens lens, double section) {
    /** Whether both show the same surfaces at the same pixels, whatever their colours. */
    boolean hasTheDepthsOf(Shot other) {
        return lens.equals(other.lens) && section == other.section && objects.equals(other.objects);
    }
}
