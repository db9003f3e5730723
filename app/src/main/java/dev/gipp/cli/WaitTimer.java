package dev.gipp.cli;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.file.Workspace;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.FrameMaker;
import dev.gipp.editor.state.Request;
import dev.gipp.editor.state.Sight;
import dev.gipp.field.Targets;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.BareImage;
import dev.gipp.timing.Stopwatch;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;

/** Times drags through the editor's own code, from the edit to a finished picture of the distances with its paths. */
final class WaitTimer implements AutoCloseable {
    private static final int AGENTS = 5;

    /** A drag goes round in so many moves. */
    private static final int MOVES = 16;

    private static final double RADIUS_METRES = 1;
    private static final double RADIUS_DEGREES = 10;

    enum Drag {
        GOAL("A dragged goal"),
        THRESHOLD("A dragged slope limit"),
        MOVE("A dragged 1 m box");

        private final String title;

        Drag(String title) {
            this.title = title;
        }

        String title() {
            return title;
        }
    }

    /**
     * Medians in milliseconds.
     *
     * @param first for the picture that is shown during the drag, which on a large map is a preview
     * @param exact for the exact one
     */
    record Wait(double first, double exact) {}

    private final Stopwatch stopwatch;
    private final FrameMaker maker;
    private final String box = "Box " + UUID.randomUUID();

    /** For the goal, the box and the agents, on the map's largest island. */
    private final List<Vec3> places;

    private final Request start;

    WaitTimer(Workspace workspace, Stopwatch stopwatch) {
        this.stopwatch = stopwatch;
        this.maker = new FrameMaker(workspace.project().solving().backend());
        Request plain =
                new Request(workspace, MapView.DISTANCE, Slice.ALL_FLOORS, ViewData.ALL_LAYERS, null, null, Sight.HD);
        Frame frame = maker.exact(plain);
        this.places = frame.graph().size() == 0
                ? List.of()
                : Scatter.overLargestIsland(frame.graph(), 2 + AGENTS, new Random(1));
        this.start = places.isEmpty() ? plain : plain.with(furnished(workspace));
    }

    /** With a box, and with a goal and agents unless it has its own. */
    private Workspace furnished(Workspace workspace) {
        Project project = workspace
                .project()
                .withTargets(targets -> targets.points().isEmpty() ? Targets.of(places.subList(0, 1)) : targets);
        if (project.scenario().agents().isEmpty()) {
            project = project.withScenario(project.scenario().withAgents(places.subList(2, places.size())));
        }
        if (!(workspace.source() instanceof Source.Geometry geometry)) {
            return workspace.with(project);
        }
        LevelObject added = new LevelObject(
                box, new MeshBuilder("").box(-0.5, 0, -0.5, 0.5, 1, 0.5).build(), Transform.translation(places.get(1)));
        return new Workspace(
                project,
                new Source.Geometry(
                        geometry.level().withObjects(Lists.plus(geometry.level().objects(), added))));
    }

    /** Empty if the drag does not apply to this input. */
    Optional<Wait> time(Drag drag) {
        if (places.isEmpty() || (drag != Drag.GOAL && start.workspace().source() instanceof Source.Baked)) {
            return Optional.empty();
        }
        // Off the top of the circle, where two moves in a row would give the same slope.
        IntFunction<Request> moves =
                move -> start.with(start.workspace().with(edited(drag, 2 * Math.PI * (move + 0.25) / MOVES)));
        maker.exact(start);
        double exact = stopwatch.median(
                round -> () -> draw(maker.exact(moves.apply(round)).depiction()));
        maker.exact(start);
        maker.prepare();
        double first = stopwatch.median(round -> () -> {
            Request request = moves.apply(round);
            draw(maker.preview(request).orElseGet(() -> maker.exact(request).depiction()));
        });
        return Optional.of(new Wait(first, exact));
    }

    private static void draw(Depiction depiction) {
        BareImage.draw(depiction.picture(), depiction.routes());
    }

    private Project edited(Drag drag, double angle) {
        Project project = start.workspace().project();
        Vec3 shift = new Vec3(Math.cos(angle), 0, Math.sin(angle)).times(RADIUS_METRES);
        return switch (drag) {
            case GOAL ->
                project.withTargets(targets -> targets.withPoints(
                        Lists.with(targets.points(), 0, targets.points().get(0).plus(shift))));
            case THRESHOLD ->
                project.withRules(rules -> {
                    double slope = Math.abs(Math.min(rules.thresholds().slope(), 180 - RADIUS_DEGREES)
                            + RADIUS_DEGREES * Math.sin(angle));
                    return rules.withThresholds(rules.thresholds().withMinNormal(Thresholds.normalOfSlope(slope)));
                });
            case MOVE ->
                project.withSettings(project.settings()
                        .withOverrides(Lists.plus(
                                project.settings().overrides(),
                                ObjectOverride.none(box, 0).withMove(shift))));
        };
    }

    @Override
    public void close() {
        maker.close();
    }
}
