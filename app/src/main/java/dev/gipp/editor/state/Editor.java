package dev.gipp.editor.state;

import dev.gipp.editor.model.Board;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One window's state and services, for its controllers to share. */
public record Editor(
        EditorModel model,
        Viewing viewing,
        Activity activity,
        Frames frames,
        Problems problems,
        Playback playback,
        LevelFollower follower,
        Saver saver,
        Opener opener,
        Commands commands,
        Preferences preferences,
        FilePicker picker) {
    public static Editor of(Preferences preferences, Questions questions, FilePicker picker) {
        EditorModel model = new EditorModel();
        Viewing viewing = Viewing.of(model);
        Activity activity = new Activity();
        Frames frames = new Frames(model, viewing, activity);
        Problems problems = new Problems(model, frames);
        Saver saver = new Saver(model, activity, preferences, questions, picker);
        return new Editor(
                model,
                viewing,
                activity,
                frames,
                problems,
                new Playback(model, viewing, frames),
                new LevelFollower(model, activity, questions),
                saver,
                new Opener(
                        model,
                        activity,
                        saver,
                        questions,
                        picker,
                        preferences.folder().resolve("samples")),
                new Commands(model, viewing, frames, problems, activity, questions),
                preferences,
                picker);
    }

    public Board board() {
        return model.board().getValue();
    }

    public @Nullable Frame frame() {
        return frames.frame().getValue();
    }

    public @Nullable Depiction shown() {
        return frames.shown().getValue();
    }

    /** Runs an action whenever one of the values changes. */
    public static void on(Runnable action, ObservableValue<?>... values) {
        Stream.of(values).forEach(value -> value.addListener((unused, before, after) -> action.run()));
    }

    /** Stops all work. Unless the user has saved or given up their changes, these are offered at the next start. */
    public void close(boolean changesAreSettled) {
        opener.close();
        follower.close();
        playback.close();
        problems.close();
        saver.close(changesAreSettled);
        frames.close();
    }
}
