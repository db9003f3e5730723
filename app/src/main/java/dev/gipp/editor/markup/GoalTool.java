package dev.gipp.editor.markup;

import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.field.Targets;

/** A point that agents head for. */
public final class GoalTool extends MarkupTool<Targets.Goal> {
    public GoalTool() {
        super(Markup.GOALS, new Listing("Goal", "Goal", "G", "Click the ground to place a goal.", Group.GOALS, 9));
    }

    @Override
    void draw(Sketch sketch, Targets.Goal item, int index, Project project) {
        sketch.badge(item.point(), Integer.toString(index + 1), Sketch.Tint.CORAL);
        sketch.caption(item.point(), item.tag().inWords());
    }

    @Override
    String noteOn(Targets.Goal item) {
        return item.tag().inWords();
    }
}
