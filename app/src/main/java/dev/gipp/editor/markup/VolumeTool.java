package dev.gipp.editor.markup;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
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
        return kind().list().added(project, Volume.through("Volume " + (kind().count(project) + 1), box(from, to), 0));
    }

    @Override
    public List<Action<Volume>> actions() {
        return List.of(addingAPoint("Add a corner"));
    }

    @Override
    void draw(Sketch sketch, Volume item, int index, Project project) {
        drawPrism(sketch, item, project.settings().rules().costOf(item) == 0 ? "×" : "V", Sketch.Tint.PINK);
    }

    @Override
    String noteOn(Volume item) {
        return !item.area().isEmpty()
                ? Text.printable(item.area())
                : item.cost() == 0 ? "blocks" : "cost " + Numbers.plain(item.cost());
    }
}
