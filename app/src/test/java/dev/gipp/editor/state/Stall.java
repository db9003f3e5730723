package dev.gipp.editor.state;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;

/** Keeps the engine's thread busy for as long as a test likes, as a vast level would. */
public final class Stall implements AutoCloseable {
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();

    /** For the JavaFX thread. The stall itself is not shown as work, so only what waits behind it is. */
    public Stall(Editor editor) {
        editor.activity().tasks().addListener((InvalidationListener) unused ->
                Platform.runLater(() -> List.copyOf(editor.activity().tasks()).stream()
                        .filter(task -> task.label().equals("Stall"))
                        .forEach(Activity.Task::end)));
        editor.frames().run("Stall", (pipeline, workspace) -> release.join(), done -> {}, failed -> {});
    }

    @Override
    public void close() {
        release.complete(true);
    }
}
