package dev.gipp.editor.state;

import dev.gipp.document.Project;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Imports the level again when the project asks for another file or other options, and when the file changes on disk. */
public final class LevelFollower {
    private static final Duration POLL = Duration.millis(400);

    private final Worker importer = Worker.many("import");
    private final Worker disk = Worker.single("watch");
    private final EditorModel model;
    private final Activity activity;
    private final Questions questions;
    private final StringProperty trouble = new SimpleStringProperty("");
    private final Timeline polling = new Timeline(new KeyFrame(POLL, unused -> poll()));
    private Activity.@Nullable Task task;
    private @Nullable Project importing;

    /** How the files looked at the last poll. */
    private @Nullable FileStamp seen;

    /** How they looked when an import began that has not succeeded. */
    private @Nullable FileStamp tried;

    LevelFollower(EditorModel model, Activity activity, Questions questions) {
        this.model = model;
        this.activity = activity;
        this.questions = questions;
        model.opened().addListener((unused, before, after) -> {
            stop();
            tried = null;
            trouble.set("");
        });
        model.board().addListener((unused, before, after) -> followProject());
        polling.setCycleCount(Animation.INDEFINITE);
        polling.play();
    }

    /** Why the level on disk is not the one that is shown; empty if it is. */
    public ObservableValue<String> trouble() {
        return trouble;
    }

    private void followProject() {
        Imported shown = model.imported().getValue();
        Project project = model.project();
        if (shown == null
                || (importing != null
                        && importing.level().equals(project.level())
                        && importing.importOptions().equals(project.importOptions()))) {
            return;
        }
        stop();
        if (!shown.isFor(project)) {
            Runnable takeBack = () -> {
                importing = null;
                model.returnTo(shown::isFor);
            };
            read(
                    message -> {
                        takeBack.run();
                        questions.showError("The level cannot be imported", message);
                    },
                    takeBack);
        }
    }

    /** Reads the file again now. If that fails, the level stays as it was. */
    public void reload() {
        if (model.workspace().isPresent()) {
            stop();
            read(
                    message -> trouble.set(
                            "The level changed on disk but cannot be read, so the last good one is shown. " + message),
                    () -> {
                        importing = null;
                        trouble.set("The level on disk may be newer than the one that is shown. F5 imports it.");
                    });
        }
    }

    private void read(Consumer<String> onFailure, Runnable onCancel) {
        Project project = model.project();
        importing = project;
        task = activity.track(
                importer,
                "Importing " + project.level().getFileName(),
                () -> Imported.read(project.level(), project.importOptions()),
                level -> {
                    model.replace(level);
                    importing = null;
                    tried = null;
                    trouble.set("");
                    activity.message().set("Imported " + project.level().getFileName());
                },
                message -> {
                    importing = null;
                    onFailure.accept(message);
                },
                onCancel);
    }

    private void poll() {
        Imported shown = model.imported().getValue();
        if (shown != null && importing == null && !disk.isBusy()) {
            disk.run(
                    shown.stamp()::now,
                    stamp -> {
                        // An exporter writes for a while, so the files must have stayed the same since the last poll.
                        if (importing == null
                                && shown.equals(model.imported().getValue())
                                && stamp.equals(seen)
                                && !stamp.equals(tried == null ? shown.stamp() : tried)) {
                            tried = stamp;
                            reload();
                        }
                        seen = stamp;
                    },
                    trouble::set);
        }
    }

    private void stop() {
        importer.cancelAll();
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
        importing = null;
    }

    void close() {
        polling.stop();
        stop();
        importer.close(() -> {});
        disk.close(() -> {});
    }
}
