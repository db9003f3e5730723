package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;

/** A point that agents head for. */
public final class GoalTool extends MarkupTool<Vec3> {
    public GoalTool() {
        super(Markup.GOALS, new Listing("Goal", "Goal", "G", "Click the ground to place a goal.", Group.GOALS, 9));
    }

    @Override
    void draw(Sketch sketch, Vec3 item, int index, Project project) {
        sketch.badge(item, Integer.toString(index + 1), Sketch.Tint.CORAL);
    }
}
