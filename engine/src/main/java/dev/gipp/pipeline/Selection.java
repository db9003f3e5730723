package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.document.Document;
import dev.gipp.level.Level;
import dev.gipp.level.cleanup.Extent;
import java.util.List;
import java.util.stream.Stream;

/**
 * What of a level is baked.
 *
 * @param level the objects as they are baked: moved, and without those that are left out
 * @param omitted the objects that are left out although the designer did not ask for that
 */
public record Selection(Level level, List<LeftOut> omitted, Extent extent) {
    /**
     * An object that is not baked, or not all of it.
     *
     * @param reason words to follow the object's name
     * @param isReplaced whether a collider is baked in its place; a level may have thousands of those, so they are listed last
     */
    public record LeftOut(String object, String reason, boolean isReplaced) {}

    /** The region to bake. */
    public Bounds region(Document document) {
        Bounds chosen = document.settings().bounds();
        return chosen != null
                ? chosen
                : extent.outskirts().isEmpty()
                        ? extent.content()
                        : extent.around(Lists.concat(
                                document.allPlaces().all(), level.notes().starts()));
    }

    /** The omitted objects, after those that the automatic bounds leave out. */
    List<LeftOut> leftOut(Document document, Bounds region) {
        Stream<LeftOut> beyond = extent.outskirts().stream()
                .filter(outskirt -> document.settings().bounds() == null && !region.contains(outskirt.bounds()))
                .map(outskirt -> new LeftOut(
                        outskirt.object(),
                        outskirt.isBackdrop()
                                ? "a bare backdrop, which is baked only near the level"
                                : "far from the rest of the level",
                        false))
                .distinct();
        return Stream.concat(beyond, omitted.stream()).toList();
    }
}
