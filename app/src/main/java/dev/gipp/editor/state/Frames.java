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
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps a finished frame of the newest input. One thread owns the pipeline, and drops the inputs in between. */
public final class Frames {
    private final Worker worker = Worker.single("engine");
    private final EditorModel model;
    private final Viewing viewing;
    private final Activity activity;
    private final ObjectProperty<@Nullable Frame> frame = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();
    private final StringProperty failure = new SimpleStringProperty("");
    private @Nullable Request wanted;
    private Activity.@Nullable Task task;

    // For the worker's thread only.
    private @Nullable Pipeline pipeline;
    private Backend backend = Backend.AUTO;

    Frames(EditorModel model, Viewing viewing, Activity activity) {
        this.model = model;
        this.viewing = viewing;
        this.activity = activity;
        model.opened().addListener((unused, before, after) -> {
            stop();
            frame.set(null);
            failure.set("");
        });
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

    /** Why the frame is not that of the project; empty if nothing is wrong. */
    public ObservableValue<String> failure() {
        return failure;
    }

    /** Whether the frame belongs to the last input. */
    public boolean isCurrent() {
        return frame.get() != null
                && frame.get().request().equals(wanted)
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
                        viewing.view().get() == MapView.TRAFFIC ? traffic.get() : null))
                .filter(request -> !request.equals(wanted))
                .ifPresent(request -> {
                    wanted = request;
                    worker.runNewest(
                            () -> Frame.compute(pipelineFor(request.workspace()), request),
                            finished -> arrive(finished, ""),
                            message -> arrive(frame.get(), message));
                    if (task == null) {
                        task = activity.begin("Updating the map", this::cancel);
                    }
                });
    }

    private void arrive(@Nullable Frame finished, String message) {
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
        task = worker.awaitsNewest() ? activity.begin("Updating the map", this::cancel) : null;
        failure.set(message);
        frame.set(finished);
    }

    private void stop() {
        worker.cancelNewest();
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
        task = null;
        wanted = null;
    }

    /** Takes back the edits that would take too long; Redo brings them back. */
    private void cancel() {
        stop();
        Frame shown = frame.get();
        if (shown == null) {
            failure.set("The bake was cancelled. Change a setting, such as a larger cell size, to start it again.");
            return;
        }
        viewing.view().set(shown.request().view());
        model.returnTo(shown.project()::equals);
        if (wanted == null
                && model.workspace().equals(Optional.of(shown.request().workspace()))) {
            wanted = shown.request();
        } else if (wanted == null) {
            failure.set("The bake was cancelled, so the map is outdated. F5 starts it again.");
        }
    }

    /** Other work with the pipeline, on the project as it is now, even if its frame is still being computed. */
    <T> void run(
            String label, BiFunction<Pipeline, Workspace, T> work, Consumer<T> onDone, Consumer<String> onFailure) {
        model.workspace()
                .ifPresentOrElse(
                        workspace -> activity.track(
                                worker,
                                label,
                                () -> work.apply(pipelineFor(workspace), workspace),
                                onDone,
                                onFailure,
                                () -> {}),
                        () -> onFailure.accept("The level is not imported yet. Try again when it shows."));
    }

    private Pipeline pipelineFor(Workspace workspace) {
        Backend chosen = workspace.project().solving().backend();
        if (pipeline == null || chosen != backend) {
            Pipeline fresh = new Pipeline(chosen);
            closePipeline();
            pipeline = fresh;
            backend = chosen;
        }
        return pipeline;
    }

    private void closePipeline() {
        Optional.ofNullable(pipeline).ifPresent(Pipeline::close);
    }

    void close() {
        stop();
        worker.close(this::closePipeline);
        worker.awaitClosed();
    }
}
