package dev.gipp.editor.state;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Text;
import dev.gipp.document.Project;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.export.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Knows the project's file and whether it is saved; saves it, and keeps a copy for after a crash. */
public final class Saver {
    private static final Duration COPY_DELAY = Duration.seconds(1);

    private final Worker disk = Worker.single("save");
    private final EditorModel model;
    private final Activity activity;
    private final Preferences preferences;
    private final Questions questions;
    private final FilePicker picker;
    private final Recovery recovery;
    private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Project> saved = new SimpleObjectProperty<>();
    private final BooleanBinding modified;
    private final PauseTransition copyDelay = new PauseTransition(COPY_DELAY);

    /** The project's file as this editor last read or wrote it. */
    private volatile @Nullable FileStamp seen;

    Saver(EditorModel model, Activity activity, Preferences preferences, Questions questions, FilePicker picker) {
        this.model = model;
        this.activity = activity;
        this.preferences = preferences;
        this.questions = questions;
        this.picker = picker;
        this.recovery = new Recovery(preferences.folder().resolve("recovery"));
        this.modified = Bindings.createBooleanBinding(
                () -> model.imported().getValue() != null && !model.project().equals(saved.get()),
                model.board(),
                model.imported(),
                saved);
        copyDelay.setOnFinished(unused -> keepCopy(() -> {}));
        // A delay that is running goes on, so that a long drag cannot put the copy off.
        model.board().addListener((unused, before, after) -> copyDelay.play());
        saved.addListener((unused, before, after) -> copyDelay.play());
    }

    /** Null until the project is first saved. */
    public ObservableValue<@Nullable Path> file() {
        return file;
    }

    public BooleanBinding modified() {
        return modified;
    }

    /** That of the project's file, or else of its level. */
    public String name() {
        return nameOf(Objects.requireNonNullElse(file.get(), model.project().level()));
    }

    /** A name for a new file that belongs with the project. A sample's own folder is not the user's, so it suggests their home. */
    public Path suggest(String ending) {
        Path beside = Objects.requireNonNullElse(file.get(), model.project().level());
        String name = String.valueOf(beside.getFileName()).replaceFirst("\\.[^.]*$", "") + ending;
        return beside.startsWith(preferences.folder())
                ? Path.of(System.getProperty("user.home"), name)
                : beside.resolveSibling(name);
    }

    /** Takes note of what was opened; {@code asSaved} is null for recovered work, which no file holds. */
    void opened(@Nullable Path from, @Nullable Project asSaved) {
        seen = from == null || asSaved == null ? null : FileStamp.of(List.of(from));
        file.set(from);
        saved.set(asSaved);
    }

    void remember(Path recent) {
        preferences.addRecent(recent);
        savePreferences();
    }

    public void savePreferences() {
        disk.run(preferences::save, written -> {}, activity.message()::set);
    }

    public void save(Runnable then) {
        Path known = file.get();
        if (known == null) {
            saveAs(then);
        } else {
            write(known, then);
        }
    }

    public void saveAs(Runnable then) {
        if (model.imported().getValue() != null) {
            picker.pickToSave("Save project", suggest(".gipp"))
                    .ifPresent(chosen -> write(chosen.toAbsolutePath(), then));
        }
    }

    private void write(Path target, Runnable then) {
        Project project = model.project();
        Consumer<Path> adopt = model.whileOpen(written -> {
            file.set(written);
            saved.set(project);
        });
        disk.run(
                () -> store(project.withLevel(levelFor(project, target)), target),
                backup -> {
                    adopt.accept(target);
                    remember(target);
                    activity.message()
                            .set("Saved " + nameOf(target)
                                    + backup.map(old -> "; the version that was there is now " + nameOf(old))
                                            .orElse(""));
                    then.run();
                },
                message -> questions.showError("The project cannot be saved", message));
    }

    /** A file that this editor has not seen, as after a pull from version control, is kept as a backup, which is returned. */
    private Optional<Path> store(Project project, Path target) {
        Optional<Path> backup = Optional.empty();
        if (FileStamp.of(List.of(target)).equals(seen)) {
            ProjectFile.write(project, target);
        } else {
            backup = ProjectFile.replace(project, target);
        }
        seen = FileStamp.of(List.of(target));
        return backup;
    }

    private static String nameOf(Path path) {
        return Text.printable(String.valueOf(path.getFileName()));
    }

    /** A sample is copied beside its project, which could otherwise not be moved to another machine. */
    private Path levelFor(Project project, Path target) {
        Path level = project.level();
        Path copy = target.resolveSibling(requireNonNull(level.getFileName()));
        if (!level.startsWith(preferences.folder()) || !ProjectFile.isOne(target)) {
            return level;
        }
        try {
            if (!Files.exists(copy)) {
                AtomicFile.write(copy, out -> Files.copy(level, out));
            }
            return Files.mismatch(level, copy) < 0 ? copy : level;
        } catch (IOException e) {
            return level;
        }
    }

    /** Goes on unless there are changes and the user wants to keep working on them. */
    public void unlessWorkIsLost(Runnable then) {
        switch (modified.get() ? questions.askAboutChanges(name()) : Questions.Unsaved.DISCARD) {
            // The project stays editable while a slow disk writes it.
            case SAVE -> save(() -> unlessWorkIsLost(then));
            case DISCARD -> then.run();
            case CANCEL -> {}
        }
    }

    void keepCopy(Runnable then) {
        Project project = model.project();
        Path savedAs = file.get();
        boolean needed = modified.get();
        disk.run(
                () -> {
                    if (needed) {
                        recovery.keep(project, savedAs);
                    } else {
                        recovery.forgetOwn();
                    }
                    return needed;
                },
                kept -> then.run(),
                message -> activity.message().set("No copy is kept for after a crash: " + message));
    }

    void findLeftWork(Consumer<Optional<Recovery.Left>> then) {
        disk.run(recovery::find, then, message -> then.accept(Optional.empty()));
    }

    void forget(Recovery.Left left) {
        disk.run(
                () -> {
                    Recovery.forget(left.copy());
                    return left;
                },
                gone -> {},
                activity.message()::set);
    }

    /** Unless the user chose to give the changes up, their copy stays. */
    void close(boolean changesAreSettled) {
        copyDelay.stop();
        keepCopy(() -> {});
        disk.close(() -> {
            preferences.save();
            if (changesAreSettled) {
                recovery.forgetOwn();
            }
        });
        disk.awaitClosed();
    }
}
