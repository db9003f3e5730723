package dev.gipp.editor.markup;

import dev.gipp.document.Markup;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import dev.gipp.field.Targets;

/** A place that agents keep away from, or run from. */
public final class HazardTool extends MarkupTool<Targets.Hazard> {
    private HazardTool(MarkupKind<Targets.Hazard> kind, Listing listing) {
        super(kind, listing);
    }

    public static HazardTool toAvoid() {
        return new HazardTool(
                Markup.AVOIDED,
                new Listing(
                        "Place to avoid",
                        "Place to Avoid",
                        "",
                        "Click to place something that agents keep away from. Only HALOS plans with it.",
                        Group.GOALS,
                        2));
    }

    public static HazardTool toFlee() {
        return new HazardTool(
                Markup.FLED,
                new Listing(
                        "Place to flee",
                        "Place to Flee",
                        "",
                        "Click to place something that agents run from, in place of goals. Only HALOS plans with it.",
                        Group.GOALS,
                        3));
    }

    @Override
    void draw(Sketch sketch, Targets.Hazard item, int index, Project project) {
        sketch.dashed(sketch.circle(item.point(), item.radius()), Sketch.Tint.AMBER);
        sketch.badge(item.point(), "!", Sketch.Tint.AMBER);
    }
}
