package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.Volume;
import java.util.List;

/** An area that is blocked or has a cost. It starts as a box that blocks. */
public final class VolumeTool extends MarkupTool<Volume> {
    public VolumeTool() {
        super(
                Markup.VOLUMES,
                new Listing(
                        "Volume",
                        "Volume",
                        "V",
                        "Drag, or click two corners, to block an area or give it a cost.",
                        Group.MARKUP,
                        0));
    }

    @Override
    public Project place(Project project, Vec3 from, Vec3 to) {
        Bounds corners = Bounds.between(from, to);
        Bounds box = new Bounds(
                corners.min(),
                corners.max().plus(new Vec3(0, Volume.POLYGON_RISE, 0)).rounded(3));
        return kind().list().added(project, Volume.box("Volume " + (kind().count(project) + 1), box, 0));
    }

    @Override
    public List<Action<Volume>> actions() {
        return List.of(addingAPoint("Add a corner"));
    }

    @Override
    void draw(Sketch sketch, Volume item, int index, Project project) {
        sketch.prism(item.outline(), item.bounds().max().y(), Sketch.Tint.PINK);
        sketch.area(item.outline(), Sketch.Tint.PINK);
        sketch.handles(item.outline(), Sketch.Tint.PINK);
        sketch.badge(Bounds.around(item.outline()).centre(), item.cost() == 0 ? "×" : "V", Sketch.Tint.PINK);
    }
}
