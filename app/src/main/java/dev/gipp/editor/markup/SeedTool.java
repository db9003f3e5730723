package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;

/** A point from which all ground that is kept must be reachable. */
public final class SeedTool extends MarkupTool<Vec3> {
    public SeedTool() {
        super(
                Markup.SEEDS,
                new Listing(
                        "Playable ground",
                        "Playable Ground",
                        "",
                        "Click ground that players stand on. Roofs and islands that cannot be reached from it are dropped.",
                        Group.MARKUP,
                        6));
    }

    @Override
    void draw(Sketch sketch, Vec3 item, int index, Project project) {
        sketch.badge(item, "P", Sketch.Tint.MINT);
    }
}
