package dev.gipp.editor.markup;

import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.Volume;
import java.util.List;

/** A volume that no generated link leads through. */
public final class NoMovesTool extends MarkupTool<Volume> {
    public NoMovesTool() {
        super(
                Markup.NO_MOVES,
                new Listing(
                        "No moves",
                        "No Moves",
                        "",
                        "Drag, or click two corners, to keep jumps, drops and climbs out of an area.",
                        Group.MARKUP,
                        0));
    }

    @Override
    public List<Action<Volume>> actions() {
        return List.of(addingAPoint("Add a corner"));
    }

    @Override
    void draw(Sketch sketch, Volume item, int index, Project project) {
        drawPrism(sketch, item, "N", Sketch.Tint.AMBER);
    }
}
