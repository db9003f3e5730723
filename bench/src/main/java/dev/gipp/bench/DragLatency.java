package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.document.Project;
import dev.gipp.editor.EditorWindow;
import dev.gipp.editor.SystemFilePicker;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import dev.gipp.editor.view.ViewPane;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.paint.MapView;
import dev.gipp.render.SceneRenderer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.stage.Stage;

/**
 * Drags a goal, a slider and an object in the real editor, with a mouse event every sixtieth of a second, and times each
 * from the event to the first picture that includes it. It needs a display. The arguments are a level, and any of:
 *
 * <ul>
 *   <li>BOTH, to show the 3D view beside the map;
 *   <li>WALKABLE, for that view in place of the distances;
 *   <li>CROWD, for 200 agents in place of five;
 *   <li>PLAYABLE, to keep only the ground that the goal's first place reaches;
 *   <li>MOVES, for an agent that jumps, drops, climbs and crouches, and a drag of its Jump slider too;
 *   <li>QUICK, for drags half as long, and no look at the heap.
 * </ul>
 */
public final class DragLatency {
    private static final long FRAME_NANOS = 1_000_000_000 / 60;

    private static final int EVENTS = 600;
    private static final int MEMORY_EDITS = 2000;

    private final Stage stage = new Stage();
    private final EditorWindow window;
    private final Editor editor;
    private final long fxThread = Thread.currentThread().getId();

    /** When each edit was asked for that no picture has shown yet, oldest first. */
    private final Deque<Map.Entry<Project, Long>> waiting = new ArrayDeque<>();

    private final List<Double> latencies = new ArrayList<>();

    private volatile long lastEditAt;

    /** When the exact picture of the last edit was first shown. */
    private volatile long exactAt;

    private enum Option {
        BOTH,
        WALKABLE,
        CROWD,
        PLAYABLE,
        MOVES,
        QUICK
    }

    private final Set<Option> options;

    private DragLatency(Path settings, Set<Option> options) {
        this.options = options;
        ViewArea.Layout layout = options.contains(Option.BOTH) ? ViewArea.Layout.BOTH : ViewArea.Layout.MAP;
        OperatingSystem system = OperatingSystem.current();
        window = new EditorWindow(
                stage, new Preferences(settings), new SystemFilePicker(stage, system), SceneRenderer::open, system);
        editor = window.editor();
        window.views().layout().set(layout);
        editor.viewing().view().set(options.contains(Option.WALKABLE) ? MapView.WALKABLE : MapView.DISTANCE);
        stage.getScene()
                .addPostLayoutPulseListener(() -> (layout == ViewArea.Layout.MAP
                                ? Optional.ofNullable(editor.shown())
                                : window.views().scene().depiction())
                        .ifPresent(this::noteShown));
    }

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("gipp-drag");
        Set<Option> options = Stream.of(args).skip(1).map(Option::valueOf).collect(Collectors.toSet());
        Path project = DragScene.write(
                Path.of(args[0]),
                folder,
                options.contains(Option.CROWD) ? 200 : 5,
                options.contains(Option.PLAYABLE),
                options.contains(Option.MOVES) ? MoveCost.MOVES : Moves.NONE);
        Platform.startup(() -> {});
        DragLatency bench = onFx(() -> new DragLatency(folder, options));
        try {
            bench.run(project);
        } finally {
            Platform.runLater(bench.window::close);
        }
    }

    private static <T> T onFx(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    private void noteShown(Depiction frame) {
        if (frame.isExact() && frame.project().equals(editor.model().project()) && exactAt < lastEditAt) {
            exactAt = System.nanoTime();
        }
        // A drag may come back to an earlier place, so the project must be the very same one.
        if (waiting.stream()
                .anyMatch(edit -> System.identityHashCode(edit.getKey()) == System.identityHashCode(frame.project()))) {
            for (boolean reached = false; !reached; ) {
                Map.Entry<Project, Long> edit = waiting.remove();
                latencies.add((System.nanoTime() - edit.getValue()) / 1e6);
                reached = System.identityHashCode(edit.getKey()) == System.identityHashCode(frame.project());
            }
        }
    }

    private void run(Path project) {
        Platform.runLater(() -> editor.opener().open(project));
        settle();
        System.out.println(
                "Drag, median ms, 95th percentile ms, JavaFX thread's ms for each 60 Hz frame, ms from the last move to the exact picture");
        ViewPane map = window.views().map();
        Function<Item, Supplier<Point2D>> handle = item -> () -> {
            editor.model().select(List.of(item));
            return map.localToScene(map.projection()
                    .orElseThrow()
                    .toScreen(editor.board().pointsOf(item).get(0))
                    .orElseThrow());
        };
        Supplier<Point2D> goal = handle.apply(new Item(Kind.GOAL, 0));
        report("Goal", map, goal, 25);
        Node thumb = onFx(() -> stage.getScene().lookup("#slope .thumb"));
        report("Slope slider", thumb, () -> thumb.localToScene(7, 7), 30);
        report(
                "Object",
                map,
                handle.apply(onFx(() ->
                        new Item(Kind.OBJECT, editor.board().levelObjects().size() - 1))),
                25);
        if (options.contains(Option.MOVES)) {
            Node jump = onFx(() -> stage.getScene().lookup("#jump .thumb"));
            report("Jump slider", jump, () -> jump.localToScene(7, 7), 20);
        }
        for (int edits = 0; edits <= MEMORY_EDITS && !options.contains(Option.QUICK); edits++) {
            if (edits % (MEMORY_EDITS / 4) == 0) {
                settle();
                System.out.println("Live heap after " + edits + " edits: "
                        + Numbers.fixed(Statistics.liveBytes() / 1e6, 1) + " MB");
            }
            // Each is a drag of its own, and so a step in the history.
            drag(map, goal, 2, edits % 2 == 0 ? 6 : -6, false);
        }
    }

    private void report(String name, Node target, Supplier<Point2D> start, double radius) {
        int events = options.contains(Option.QUICK) ? EVENTS / 2 : EVENTS;
        drag(target, start, events / 2, radius, true);
        settle();
        Platform.runLater(latencies::clear);
        long before = ManagementFactory.getThreadMXBean().getThreadCpuTime(fxThread);
        drag(target, start, events, radius, true);
        settle();
        double own = (ManagementFactory.getThreadMXBean().getThreadCpuTime(fxThread) - before) / 1e6 / events;
        double[] sorted = onFx(() ->
                latencies.stream().mapToDouble(Double::doubleValue).sorted().toArray());
        System.out.println(name + ", " + Numbers.fixed(Statistics.median(sorted), 0) + ", "
                + Numbers.fixed(sorted[sorted.length * 95 / 100], 0) + ", " + Numbers.fixed(own, 2) + ", "
                + Numbers.fixed((exactAt - lastEditAt) / 1e6, 0));
    }

    /** Round a circle through the start, or else just once to its side. It stops short, since the start needs no new frame. */
    private void drag(Node target, Supplier<Point2D> start, int events, double radius, boolean circles) {
        Point2D from = onFx(start);
        send(target, MouseEvent.MOUSE_PRESSED, from);
        long due = System.nanoTime();
        for (int event = 1; event <= events; event++) {
            double angle = circles ? 2 * Math.PI * event / 103 : Math.PI / 2;
            send(
                    target,
                    MouseEvent.MOUSE_DRAGGED,
                    from.add(radius * Math.sin(angle), circles ? radius * (1 - Math.cos(angle)) : 0));
            due += FRAME_NANOS;
            LockSupport.parkNanos(due - System.nanoTime());
        }
        send(target, MouseEvent.MOUSE_RELEASED, from);
    }

    private void send(Node target, EventType<MouseEvent> type, Point2D place) {
        long sent = System.nanoTime();
        Platform.runLater(() -> {
            Project before = editor.model().project();
            Event.fireEvent(
                    target,
                    new MouseEvent(
                            type,
                            place.getX(),
                            place.getY(),
                            0,
                            0,
                            MouseButton.PRIMARY,
                            1,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            false,
                            false,
                            false,
                            false,
                            new PickResult(target, place.getX(), place.getY())));
            if (!editor.model().project().equals(before)) {
                waiting.add(Map.entry(editor.model().project(), sent));
                lastEditAt = sent;
            }
        });
    }

    /** Fails unless the last picture comes to belong to the last input. */
    private void settle() {
        for (int tries = 0;
                !onFx(() -> editor.frames().isCurrent()
                        && waiting.isEmpty()
                        && exactAt >= lastEditAt
                        && requireNonNull(editor.frame())
                                .project()
                                .equals(editor.model().project()));
                tries++) {
            if (tries > 5000) {
                throw new IllegalStateException("The last picture is not that of the last input");
            }
            LockSupport.parkNanos(FRAME_NANOS);
        }
    }
}
