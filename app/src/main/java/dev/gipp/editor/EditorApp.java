package dev.gipp.editor;

import dev.gipp.core.UserFolder;
import dev.gipp.editor.state.OperatingSystem;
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
        OperatingSystem system = OperatingSystem.current();
        window = new EditorWindow(
                stage,
                new Preferences(UserFolder.SETTINGS.path()),
                new SystemFilePicker(stage, system),
                SceneRenderer::open,
                system);
        window.start(getParameters().getRaw().stream().findFirst().map(Path::of).orElse(null));
    }

    @Override
    public void stop() {
        Optional.ofNullable(window).ifPresent(EditorWindow::close);
    }
}
