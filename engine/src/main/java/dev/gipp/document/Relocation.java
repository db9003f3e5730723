package dev.gipp.document;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.document.rule.Rule;
import dev.gipp.gint.classify.Volume;
import dev.gipp.level.Transform;
import java.util.List;

/** Moves everything that a project has placed in the world. */
final class Relocation {
    private final Transform move;

    private Relocation(Transform move) {
        this.move = move;
    }

    static Project moved(Project project, Transform move) {
        Relocation relocation = new Relocation(move);
        Project moved = project.withSettings(relocation.moved(project.settings()));
        List<MarkupKind<Volume>> volumes = List.of(Markup.VOLUMES, Markup.NO_MOVES);
        for (MarkupKind<?> kind : Markup.ALL) {
            moved = volumes.contains(kind) || kind.equals(RuleMarkup.KEEP_OUT)
                    ? moved
                    : kind.allMoved(moved, relocation::moved);
        }
        for (MarkupKind<Volume> kind : volumes) {
            moved = kind.list().allChanged(moved, relocation::moved);
        }
        return RuleMarkup.KEEP_OUT
                .list()
                .allChanged(
                        moved,
                        rule -> new Rule.KeepOut(
                                rule.heading(), relocation.moved(rule.from()), relocation.moved(rule.volume())));
    }

    private Vec3 moved(Vec3 point) {
        return move.apply(point).rounded(6);
    }

    private List<Vec3> moved(List<Vec3> points) {
        return points.stream().map(this::moved).toList();
    }

    private BakeSettings moved(BakeSettings settings) {
        Bounds bounds = settings.bounds();
        return settings.withBounds(bounds == null ? null : Bounds.between(moved(bounds.min()), moved(bounds.max())))
                .withOverrides(settings.overrides().stream()
                        .map(override -> override.withMove(moved(override.move())))
                        .toList());
    }

    /** A volume is upright, so one that a new up axis lays on its side becomes the box around it. */
    private Volume moved(Volume volume) {
        Vec3 up = moved(new Vec3(0, 1, 0));
        Bounds box = volume.bounds();
        return up.y() > 0
                ? volume.withOutline(moved(volume.outline())).withRise(volume.rise() * up.y())
                : Volume.box(
                                volume.name(),
                                Bounds.between(
                                        moved(box.min()),
                                        moved(box.max()
                                                .plus(new Vec3(0, box.size().y() == 0 ? 0.01 : 0, 0)))),
                                volume.cost())
                        .withArea(volume.area());
    }
}
