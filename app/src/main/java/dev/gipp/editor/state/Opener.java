package dev.gipp.editor.state;

import dev.gipp.core.Lists;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Project;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.level.ImportOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens projects, levels, samples and recovered work. What is open stays until the new level has been read. */
public final class Opener {
    private final Worker reader = Worker.many("open");
    private final EditorModel model;
    private final Activity activity;
    private final Saver saver;
    private final Questions questions;
    private final FilePicker picker;
    private final Path samples;
    private Activity.@Nullable Task task;

    private record Opened(Project project, Imported level) {}

    Opener(EditorModel model, Activity activity, Saver saver, Questions questions, FilePicker picker, Path samples) {
        this.model = model;
        this.activity = activity;
        this.saver = saver;
        this.questions = questions;
        this.picker = picker;
        this.samples = samples;
    }

    /** For a new window: offers work that a crash left, and otherwise opens the file or a sample. */
    public void start(@Nullable Path file) {
        Runnable usual = () -> {
            if (file == null) {
                open(Sample.CASTLE);
            } else {
                open(file);
            }
        };
        saver.findLeftWork(found -> found.ifPresentOrElse(left -> offer(left, usual), usual));
    }

    private void offer(Recovery.Left left, Runnable otherwise) {
        Optional<Boolean> answer = questions.askToRecover(String.valueOf(
                Objects.requireNonNullElse(left.savedAs(), left.project().level())
                        .getFileName()));
        if (answer.orElse(false)) {
            open(left.project(), () -> {
                saver.opened(left.savedAs(), null);
                saver.keepCopy(() -> saver.forget(left));
            });
        } else {
            answer.ifPresent(no -> saver.forget(left));
            otherwise.run();
        }
    }

    public void pickLevel() {
        saver.unlessWorkIsLost(() ->
                picker.pickToOpen("New project from a level", FilePicker.LEVELS).ifPresent(this::openNow));
    }

    public void pickAnything() {
        saver.unlessWorkIsLost(() -> picker.pickToOpen("Open", Lists.plus(FilePicker.LEVELS, ProjectFile.EXTENSION))
                .ifPresent(this::openNow));
    }

    /** Another level under the same markup. */
    public void pickReplacement() {
        picker.pickToOpen("Replace the level", FilePicker.LEVELS)
                .ifPresent(level -> model.edit("Replace Level", project -> project.withLevel(level.toAbsolutePath())));
    }

    public void open(Path file) {
        saver.unlessWorkIsLost(() -> openNow(file));
    }

    public void open(Sample sample) {
        saver.unlessWorkIsLost(() -> read(
                sample.fileName(),
                () -> {
                    Project project = sample.unpack(samples);
                    return new Opened(project, Imported.read(project.level(), project.importOptions()));
                },
                opened -> show(opened, () -> saver.opened(null, opened.project))));
    }

    private void openNow(Path given) {
        Path file = given.toAbsolutePath().normalize();
        String name = String.valueOf(file.getFileName());
        if (ProjectFile.isOne(file)) {
            read(
                    name,
                    () -> ProjectFile.read(file),
                    project -> open(project, () -> {
                        saver.opened(file, project);
                        saver.remember(file);
                    }));
            return;
        }
        read(
                name,
                () -> {
                    Imported level = Imported.read(file, ImportOptions.DEFAULT);
                    return new Opened(
                            Project.of(file, level.options(), BakeSettings.defaultsFor(level.source())), level);
                },
                opened -> show(opened, () -> {
                    saver.opened(null, opened.project);
                    saver.remember(file);
                    Path beside = saver.suggest(".gipp");
                    if (Files.exists(beside)) {
                        model.notice()
                                .set("This is a new project. Your earlier work on this level may be in "
                                        + beside.getFileName() + ", beside it.");
                    }
                }));
    }

    private void open(Project project, Runnable then) {
        read(
                String.valueOf(project.level().getFileName()),
                () -> Optional.of(project.level())
                        .filter(Files::exists)
                        .map(level -> Imported.read(level, project.importOptions())),
                found -> {
                    if (found.isPresent()) {
                        show(new Opened(project, found.get()), then);
                    } else if (questions.askToLocate(project.level())) {
                        picker.pickToOpen("Find " + project.level().getFileName(), FilePicker.LEVELS)
                                .ifPresent(level -> open(project.withLevel(level.toAbsolutePath()), then));
                    }
                });
    }

    private <T> void read(String name, Supplier<T> work, Consumer<T> onDone) {
        stop();
        Project before = model.project();
        task = activity.track(
                reader,
                "Opening " + name,
                work,
                result -> {
                    // The old project stays editable during a long import, and those edits deserve the question too.
                    if (model.project().equals(before)) {
                        onDone.accept(result);
                    } else {
                        saver.unlessWorkIsLost(() -> onDone.accept(result));
                    }
                },
                message -> questions.showError(name + " cannot be opened", message),
                () -> {});
    }

    private void show(Opened opened, Runnable then) {
        activity.message().set("");
        model.start(opened.project, opened.level);
        then.run();
    }

    private void stop() {
        reader.cancelAll();
        Optional.ofNullable(task).ifPresent(Activity.Task::end);
    }

    void close() {
        stop();
        reader.close(() -> {});
    }
}
