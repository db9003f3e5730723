package dev.gipp.editor.state;

import dev.gipp.check.Checker;
import dev.gipp.document.Project;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.pipeline.Timetable;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Checks the project, counts its floors and times its ways whenever the edits pause, so that a drag has both cores. */
public final class Problems {
    private static final Duration PAUSE = Duration.millis(300);

    private final EditorModel model;
    private final Worker worker = Worker.single("check");
    private final Checker checker = new Checker();
    private final ObservableList<Problem> found = FXCollections.observableArrayList();
    private final BooleanProperty current = new SimpleBooleanProperty();
    private final IntegerProperty floors = new SimpleIntegerProperty();
    private final BooleanProperty wantsTimes = new SimpleBooleanProperty();
    private final ObjectProperty<Timetable> times = new SimpleObjectProperty<>(Timetable.EMPTY);
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private @Nullable Workspace checked;

    Problems(EditorModel model, Frames frames) {
        this.model = model;
        model.opened().addListener((unused, before, after) -> found.clear());
        pause.setOnFinished(unused -> Optional.ofNullable(frames.frame().getValue())
                .filter(frame -> checked != null)
                .ifPresent(this::check));
        wantsTimes.addListener((unused, before, wanted) ->
                Optional.ofNullable(frames.frame().getValue()).ifPresent(this::time));
        frames.shown().addListener((unused, before, shown) -> {
            Workspace exact = shown != null && shown.isExact() ? shown.request().workspace() : null;
            if (exact == null || !exact.equals(checked)) {
                checked = exact;
                current.set(false);
                worker.cancelAll();
                pause.playFromStart();
            }
        });
    }

    public ObservableList<Problem> found() {
        return found;
    }

    /** Whether they are those of the frame, rather than of an earlier one. */
    public ObservableValue<Boolean> current() {
        return current;
    }

    /** How many floors the map had at the last pause. */
    public ObservableValue<Number> floors() {
        return floors;
    }

    /** The times cost a field for each group, so they are kept up only while they are looked at. */
    public BooleanProperty wantsTimes() {
        return wantsTimes;
    }

    public ObservableValue<Timetable> times() {
        return times;
    }

    private void time(Frame frame) {
        Project project = frame.project();
        if (wantsTimes.get()) {
            worker.run(
                    () -> Timetable.of(
                            frame.graph(),
                            project.scenario().targets(),
                            project.scenario().agents(),
                            project.profiles().active().speed()),
                    times::set,
                    message -> times.set(Timetable.EMPTY));
        }
    }

    /** Applies a remedy, unless the project has changed since the check: it might then move another item, or add a second link. */
    public void fix(Problem problem) {
        if (problem.fix() != null
                && current.get()
                && checked != null
                && checked.project().equals(model.project())) {
            model.edit(problem.fix().label(), problem.fix()::applyTo);
        }
    }

    private void check(Frame frame) {
        time(frame);
        worker.run(() -> frame.map().floors().count(), floors::set, message -> floors.set(0));
        worker.run(
                () -> checker.check(frame.request().workspace(), frame.outcome().bake(), frame.graph()),
                this::show,
                message -> show(List.of(new Problem(
                        Problem.Severity.WARNING,
                        Problem.Kind.SETTING,
                        "The level cannot be checked. " + message,
                        frame.map().grid().origin(),
                        null))));
    }

    private void show(List<Problem> problems) {
        found.setAll(problems);
        current.set(true);
    }

    void close() {
        pause.stop();
        worker.cancelAll();
        worker.close(checker::close);
    }
}
