package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.field.Targets;
import java.util.List;

/** A line that is a goal all along. Exits are numbered after the goals. */
public final class ExitTool extends MarkupTool<Targets.Exit> {
    public ExitTool() {
        super(
                Markup.EXITS,
                new Listing(
                        "Exit line",
                        "Exit Line",
                        "X",
                        "Drag, or click both ends, to place a line that agents may leave by.",
                        Group.GOALS,
                        4));
    }

    @Override
    void draw(Sketch sketch, Targets.Exit item, int index, Project project) {
        List<Vec3> ends = List.of(item.line().from(), item.line().to());
        sketch.line(ends, Sketch.Tint.CORAL, 3.5);
        sketch.handles(ends, Sketch.Tint.CORAL);
        sketch.badge(
                Bounds.around(ends).centre(),
                Integer.toString(Markup.GOALS.count(project) + index + 1),
                Sketch.Tint.CORAL);
        sketch.caption(Bounds.around(ends).centre(), item.tag().inWords());
    }

    @Override
    String noteOn(Targets.Exit item) {
        return item.tag().inWords();
    }
}
