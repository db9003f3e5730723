package dev.gipp.bench;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Source;
import dev.gipp.document.file.Workspace;
import dev.gipp.gl.GlTraffic;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Thresholds;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.nio.file.Path;
import java.util.List;

/** What each edit asks of the OpenGL device, and how long this machine's driver takes. The argument is a level. */
public final class GlWork {
    private static final Stopwatch STOPWATCH = new Stopwatch(1, 1);

    private GlWork() {}

    public static void main(String[] args) {
        Workspace workspace = Workspace.open(Path.of(args[0]));
        Level level = ((Source.Geometry) workspace.source()).level();
        try (EditTimer timer = new EditTimer(workspace.document(), Backend.GL, STOPWATCH);
                Pipeline pipeline = new Pipeline(Backend.GL)) {
            LevelObject box = new LevelObject(
                    "Moved box",
                    new MeshBuilder("Plain").box(-0.5, 0, -0.5, 0.5, 1, 0.5).build(),
                    Transform.translation(timer.goals().get(0)));
            Document first = Document.of(new Source.Geometry(level.withObjects(Lists.plus(level.objects(), box))));
            Document steeper = first.withRules(rules -> rules.withThresholds(
                    new Thresholds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Thresholds.normalOfSlope(35))));
            Document moved = steeper.withSettings(steeper.settings()
                    .withOverrides(List.of(ObjectOverride.none(box.name(), 0).withMove(new Vec3(1, 0, 0)))));
            System.out.println("| Edit | Draws | Dispatches | Uploaded, kB | Read back, kB | ms |");
            print(timer, Edit.BAKE, () -> pipeline.update(first));
            print(timer, Edit.THRESHOLD, () -> pipeline.update(steeper));
            print(timer, Edit.MOVE, () -> pipeline.update(moved));
            pipeline.update(moved.withGoals(timer.goals().subList(1, 2)));
            print(
                    timer,
                    Edit.HALOS,
                    () -> pipeline.update(moved.withGoals(timer.goals().subList(2, 3))));
        }
    }

    private static void print(EditTimer timer, Edit edit, Runnable once) {
        GlTraffic traffic = GlTraffic.of(once);
        System.out.println("| "
                + String.join(
                        " | ",
                        edit.title(),
                        Numbers.grouped(traffic.draws()),
                        Numbers.grouped(traffic.dispatches()),
                        Numbers.fixed(traffic.bytesUploaded() / 1e3, 1),
                        Numbers.grouped(traffic.bytesReadBack() / 1000),
                        Numbers.fixed(timer.time(edit).orElseThrow(), 0))
                + " |");
    }
}
