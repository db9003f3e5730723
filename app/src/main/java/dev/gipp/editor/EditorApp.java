package dev.gipp.editor;

import dev.gipp.editor.state.Preferences;
import dev.gipp.render.SceneRenderer;
import java.nio.file.Path;
import java.util.Optional;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The JavaFX application: one window on a file, or on a sample. */
public final class EditorApp extends Application {
    private @Nullable EditorWindow window;

    @Override
    public void start(Stage stage) {
        window = new EditorWindow(
                stage, new Preferences(Preferences.usualFolder()), new SystemFilePicker(stage), SceneRenderer::open);
        window.editor()
                .opener()
                .start(getParameters().getRaw().stream()
                        .findFirst()
                        .map(Path::of)
                        .orElse(null));
    }

    @Override
    public void stop() {
        Optional.ofNullable(window).ifPresent(EditorWindow::close);
    }
}
