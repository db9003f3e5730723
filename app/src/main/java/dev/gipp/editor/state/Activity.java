package dev.gipp.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.util.Duration;

/** What the status bar says: the long work that is under way, or else how the last piece ended. */
public final class Activity {
    /** Quicker work than this would only flicker. */
    private static final Duration NOTICEABLE = Duration.millis(400);

    private final ObservableList<Task> shown = FXCollections.observableArrayList();
    private final StringProperty message = new SimpleStringProperty("");

    /** Work that the user may cancel. */
    public final class Task {
        private final String label;
        private final Runnable onCancel;
        private final PauseTransition delay = new PauseTransition(NOTICEABLE);

        private Task(String label, Runnable onCancel) {
            this.label = label;
            this.onCancel = onCancel;
            delay.setOnFinished(unused -> shown.add(this));
        }

        public String label() {
            return label;
        }

        public void cancel() {
            end();
            message.set("Cancelled");
            onCancel.run();
        }

        void end() {
            delay.stop();
            shown.remove(this);
        }
    }

    Task begin(String label, Runnable onCancel) {
        Task task = new Task(label, onCancel);
        task.delay.play();
        return task;
    }

    /** Runs work on a worker as a task. */
    <T> Task track(
            Worker worker,
            String label,
            Supplier<T> work,
            Consumer<T> onDone,
            Consumer<String> onFailure,
            Runnable onCancel) {
        List<Task> own = new ArrayList<>();
        Worker.Job job = worker.run(
                work,
                result -> {
                    own.forEach(Task::end);
                    onDone.accept(result);
                },
                failure -> {
                    own.forEach(Task::end);
                    onFailure.accept(failure);
                });
        own.add(begin(label, () -> {
            job.cancel();
            onCancel.run();
        }));
        return own.get(0);
    }

    public ObservableList<Task> tasks() {
        return shown;
    }

    public StringProperty message() {
        return message;
    }
}
