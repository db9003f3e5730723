package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import java.util.List;

/** A cylinder that wanders or patrols. */
public final class ObstacleTool extends MarkupTool<Obstacle> {
    public ObstacleTool() {
        super(
                Markup.OBSTACLES,
                new Listing(
                        "Obstacle",
                        "Obstacle",
                        "O",
                        "Click to place an obstacle that wanders, or drag for one that patrols.",
                        Group.MARKUP,
                        1));
    }

    @Override
    public List<Action<Obstacle>> actions() {
        return List.of(addingAPoint("Add a waypoint"));
    }

    @Override
    void draw(Sketch sketch, Obstacle item, int index, Project project) {
        List<Vec3> path = item.waypoints();
        Vec3 at = sketch.placeOfObstacle(index).orElse(path.get(0));
        if (path.size() > 1) {
            sketch.dashed(path.size() > 2 ? Lists.plus(path, path.get(0)) : path, Sketch.Tint.AMBER);
            sketch.handles(path, Sketch.Tint.AMBER);
        }
        sketch.area(sketch.circle(at, item.radius()), Sketch.Tint.AMBER);
        sketch.line(sketch.circle(at.plus(new Vec3(0, Obstacle.HEIGHT, 0)), item.radius()), Sketch.Tint.AMBER, 1);
        sketch.badge(Bounds.around(path).centre(), "O", Sketch.Tint.AMBER);
    }
}
