package dev.gipp.document;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.level.Transform;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.function.UnaryOperator;

/** Moves everything that a project has placed in the world. */
final class Markup {
    private final Transform move;

    private Markup(Transform move) {
        this.move = move;
    }

    static Project moved(Project project, Transform move) {
        Markup markup = new Markup(move);
        return project.withSettings(markup.moved(project.settings())).withScenario(markup.moved(project.scenario()));
    }

    private Vec3 moved(Vec3 point) {
        return move.apply(point).rounded(6);
    }

    private List<Vec3> moved(List<Vec3> points) {
        return each(points, this::moved);
    }

    private static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        return items.stream().map(change).toList();
    }

    private BakeSettings moved(BakeSettings settings) {
        Bounds bounds = settings.bounds();
        return new BakeSettings(
                settings.resolution(),
                bounds == null ? null : Bounds.between(moved(bounds.min()), moved(bounds.max())),
                settings.ignored(),
                settings.rules().withVolumes(each(settings.rules().volumes(), this::moved)),
                each(settings.links(), link -> new OffMeshLink(moved(link.from()), moved(link.to()), link.oneWay())),
                moved(settings.keepReachable()),
                each(settings.overrides(), override -> override.withMove(moved(override.move()))),
                settings.included(),
                settings.stranded());
    }

    /** A volume is upright, so one that a new up axis lays on its side becomes the box around it. */
    private Volume moved(Volume volume) {
        Vec3 up = moved(new Vec3(0, 1, 0));
        Bounds box = volume.bounds();
        return up.y() > 0
                ? new Volume(volume.name(), moved(volume.outline()), volume.rise() * up.y(), volume.cost())
                : Volume.box(
                        volume.name(),
                        Bounds.between(
                                moved(box.min()),
                                moved(box.max().plus(new Vec3(0, box.size().y() == 0 ? 0.01 : 0, 0)))),
                        volume.cost());
    }

    private Scenario moved(Scenario scenario) {
        Targets targets = scenario.targets();
        UnaryOperator<Targets.Hazard> hazard = place -> new Targets.Hazard(moved(place.point()), place.radius());
        return new Scenario(
                new Targets(
                        moved(targets.points()),
                        each(targets.segments(), line -> new Targets.Segment(moved(line.from()), moved(line.to()))),
                        each(targets.boosts(), boost -> new Targets.Boost(moved(boost.point()), boost.factor())),
                        each(targets.avoided(), hazard),
                        each(targets.fled(), hazard)),
                moved(scenario.agents()),
                each(
                        scenario.obstacles(),
                        obstacle -> new Obstacle(moved(obstacle.waypoints()), obstacle.radius(), obstacle.speed())));
    }
}
