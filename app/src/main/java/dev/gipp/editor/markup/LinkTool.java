package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;

/** A jump, a ladder or a drop. */
public final class LinkTool extends MarkupTool<OffMeshLink> {
    public LinkTool() {
        super(
                Markup.LINKS,
                new Listing(
                        "Link",
                        "Link",
                        "L",
                        "Drag, or click both ends, to place a jump or a ladder. The floor can change between the clicks.",
                        Group.MARKUP,
                        5));
    }

    @Override
    public List<Action<OffMeshLink>> actions() {
        return List.of(new Action<>("Reverse", OffMeshLink::reversed));
    }

    @Override
    void draw(Sketch sketch, OffMeshLink item, int index, Project project) {
        List<Vec3> ends = List.of(item.from(), item.to());
        sketch.link(item);
        sketch.end(item.from(), Sketch.Tint.SKY, item.oneWay());
        sketch.end(item.to(), Sketch.Tint.SKY, false);
        sketch.badge(Bounds.around(ends).centre(), item.oneWay() ? "1" : "L", Sketch.Tint.SKY);
    }

    @Override
    String noteOn(OffMeshLink item) {
        return item.kind() == LinkKind.LINK ? "" : item.kind().key();
    }
}
