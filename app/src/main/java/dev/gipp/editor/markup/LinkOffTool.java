package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;

/** A point that turns off the generated link that starts nearest to it. */
public final class LinkOffTool extends MarkupTool<Vec3> {
    public LinkOffTool() {
        super(
                Markup.LINKS_OFF,
                new Listing(
                        "Link off",
                        "Turn Off a Link",
                        "",
                        "Click where a jump, a drop or a climb starts, to turn it off.",
                        Group.MARKUP,
                        5));
    }

    @Override
    void draw(Sketch sketch, Vec3 item, int index, Project project) {
        sketch.badge(item, "×", Sketch.Tint.YELLOW);
    }
}
