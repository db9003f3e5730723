package dev.gipp.editor.state;

import dev.gipp.crowd.Traffic;
import dev.gipp.document.Backend;
import dev.gipp.document.file.Workspace;
import dev.gipp.paint.MapView;
import dev.gipp.pipeline.Pipeline;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a finished frame of the newest input. One thread owns the pipeline, and drops the inputs in between. Where a frame
 * is slow, a preview is shown first, and the frame follows once the input rests.
 */
public final class Frames {
    /** Longer than the gap between two moves of a mouse. */
    private static final Duration REST = Duration.millis(60);

    private final Worker worker = Worker.single("engine");
    private final EditorModel model;
    private final Viewing viewing;
    private final Activity activity;
    private final ObjectProperty<@Nullable Frame> frame = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Depiction> shown = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();
    private final StringProperty failure = new SimpleStringProperty("");
    private final PauseTransition rest = new PauseTransition(REST);
    private @Nullable Request wanted;

    /** The frame that follows a preview, while it is under way. */
    private Worker.@Nullable Job refining;

    /** What the pane showed when it last needed another picture. A small pan needs none. */
    private Sight sight = Sight.HD;

    private Activity.@Nullable Task task;

    // For the worker's thread only.
    private @Nullable FrameMaker maker;
    private Backend backend = Backend.AUTO;

    /** The frame is missing for a preview. */
    private record Result(Depiction depiction, @Nullable Frame frame) {
        static Result of(Frame frame) {
            return new Result(frame.depiction(), frame);
        }
    }

    Frames(EditorModel model, Viewing viewing, Activity activity) {
        this.model = model;
        this.viewing = viewing;
        this.activity = activity;
        model.opened().addListener((unused, before, after) -> {
            stop();
            frame.set(null);
            shown.set(null);
            failure.set("");
            sight = new Sight(sight.width(), sight.height(), null);
        });
        rest.setOnFinished(unused -> refine());
        Stream.of(
                        model.board(),
                        model.imported(),
                        viewing.view(),
                        viewing.floor(),
                        viewing.layerLimit(),
                        viewing.measured(),
                        traffic)
                .forEach(input -> input.addListener((unused, before, after) -> request()));
    }

    public ObservableValue<@Nullable Frame> frame() {
        return frame;
    }

    /** The newest picture, which may be a preview. */
    public ObservableValue<@Nullable Depiction> shown() {
        return shown;
    }

    /** Tells what the map's pane shows. */
    public void see(Sight now) {
        Depiction known = shown.get();
        if (known != null
                && !now.isServedBy(
                        sight.windowOn(known.map().grid()), known.map().grid())) {
            sight = now;
            request();
        }
    }

    /** Why the frame is not that of the project; empty if nothing is wrong. */
    public ObservableValue<String> failure() {
        return failure;
    }

    /** Whether the frame belongs to the last input. */
    public boolean isCurrent() {
        return frame.get() != null
                && frame.get().request().equals(wanted)
                && shown.get() != null
                && shown.get().isExact()
                && model.workspace().isPresent();
    }

    ObjectProperty<@Nullable Traffic> traffic() {
        return traffic;
    }

    private void request() {
        model.workspace()
                .map(workspace -> new Request(
                        workspace,
                        viewing.view().get(),
                        viewing.floor().get(),
                        viewing.layerLimit().get(),
                        viewing.measured().get(),
                        viewing.view().get() == MapView.TRAFFIC ? traffic.get() : null,
                        sight))
                .filter(request -> !request.equals(wanted))
                .ifPresent(request -> {
                    wanted = request;
                    stopRefining();
                    rest.playFromStart();
                    worker.runNewest(() -> firstAnswerTo(request), this::arrive, this::fail);
                    if (task == null) {
                        task = activity.begin("Updating the map", this::cancel);
                    }
                });
    }

    private Result firstAnswerTo(Request request) {
        FrameMaker own = makerFor(request.workspace());
        return own.preview(request)
                .map(preview -> new Result(preview, null))
                .orElseGet(() -> Result.of(own.exact(request)));
    }

    /** Starts on the exact frame, if the input rests and its preview is shown. */
    private void refine() {
        Depiction preview = shown.get();
        boolean isAtRest = rest.getStatus() == Animation.Status.STOPPED && !worker.awaitsNewest();
        if (isAtRest
                && preview != null
                && !preview.isExact()
                && preview.request().equals(wanted)) {
            queueExactFrame();
        }
    }

    private void queueExactFrame() {
        Request request = wanted;
        if (request != null && refining == null) {
            refining =
                    worker.run(() -> Result.of(makerFor(request.workspace()).exact(request)), this::arrive, this::fail);
        }
    }

    private void stopRefining() {
        rest.stop();
        Optional.ofNullable(refining).ifPresent(Worker.Job::cancel);
        refining = null;
    }

    private void arrive(Result result) {
        Frame finished = result.frame();
        restartTask(finished == null);
        failure.set("");
        if (finished != null) {
            frame.set(finished);
        }
        shown.set(result.depiction());
        if (finished == null) {
            refine();
        } else if (!worker.awaitsNewest()) {
            worker.run(this::prepare, unused -> {}, message -> {});
        }
    }

    /** If this fails, the first preview will say why. */
    private boolean prepare() {
        Optional.ofNullable(maker).ifPresent(FrameMaker::prepare);
        return true;
    }

    private void fail(String message) {
        restartTask(false);
        failure.set(message);
        shown.set(frame.get() == null ? null : frame.get().depiction());
    }

    private void restartTask(boolean moreFollows) {
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
        task = moreFollows || worker.awaitsNewest() ? activity.begin("Updating the map", this::cancel) : null;
    }

    private void stop() {
        stopRefining();
        worker.cancelNewest();
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
        task = null;
        wanted = null;
    }

    /** Takes back the edits that would take too long; Redo brings them back. */
    private void cancel() {
        stop();
        Frame last = frame.get();
        if (last == null) {
            failure.set("The bake was cancelled. Change a setting, such as a larger cell size, to start it again.");
            return;
        }
        shown.set(last.depiction());
        viewing.view().set(last.request().view());
        model.returnTo(last.project()::equals);
        if (wanted == null
                && model.workspace().equals(Optional.of(last.request().workspace()))) {
            wanted = last.request();
        } else if (wanted == null) {
            failure.set("The bake was cancelled, so the map is outdated. F5 starts it again.");
        }
    }

    /** Other work with the pipeline, on the project as it is now, even if its frame is still being computed. */
    <T> void run(
            String label, BiFunction<Pipeline, Workspace, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        // Otherwise a preview would stay on the screen for as long as this takes.
        if (!isCurrent() && failure.get().isEmpty()) {
            queueExactFrame();
        }
        model.workspace()
                .ifPresentOrElse(
                        workspace -> activity.track(
                                worker,
                                label,
                                () -> work.apply(makerFor(workspace).pipeline(), workspace),
                                onDone,
                                onFailure,
                                () -> {}),
                        () -> onFailure.accept("The level is not imported yet. Try again when it shows."));
    }

    private FrameMaker makerFor(Workspace workspace) {
        Backend chosen = workspace.project().solving().backend();
        if (maker == null || chosen != backend) {
            FrameMaker fresh = new FrameMaker(chosen);
            closeMaker();
            maker = fresh;
            backend = chosen;
        }
        return maker;
    }

    private void closeMaker() {
        Optional.ofNullable(maker).ifPresent(FrameMaker::close);
    }

    void close() {
        stop();
        worker.close(this::closeMaker);
        worker.awaitClosed();
    }
}
