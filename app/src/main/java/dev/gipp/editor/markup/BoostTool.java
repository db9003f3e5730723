package dev.gipp.editor.markup;

import dev.gipp.core.Vec3;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.document.Solver;
import dev.gipp.field.Targets;

/** A point that speeds agents up. Placing one chooses the solver that plans with it. */
public final class BoostTool extends MarkupTool<Targets.Boost> {
    public BoostTool() {
        super(
                Markup.BOOSTS,
                new Listing(
                        "Boost",
                        "Boost",
                        "B",
                        "Click to place a point that speeds agents up. Only OPM plans with it.",
                        Group.GOALS,
                        7));
    }

    @Override
    public Project place(Project project, Vec3 from, Vec3 to) {
        return super.place(project, from, to).withSolving(project.solving().withSolver(Solver.OPM));
    }

    @Override
    void draw(Sketch sketch, Targets.Boost item, int index, Project project) {
        sketch.badge(item.point(), "»", Sketch.Tint.YELLOW);
    }
}
