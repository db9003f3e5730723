package dev.gipp.editor;

import dev.gipp.project.Backend;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The JavaFX application: one window on a file, or on a sample. */
public final class EditorApp extends Application {
    private final EngineWorker worker = new EngineWorker(Backend.AUTO, Platform::runLater);

    @Override
    public void start(Stage stage) {
        EditorModel model = MainWindow.show(stage, worker, FilePicker.system(stage));
        List<String> files = getParameters().getRaw();
        model.open(files.isEmpty() ? Origin.of(Sample.CASTLE) : Origin.of(Path.of(files.get(0))));
    }

    @Override
    public void stop() {
        worker.close();
    }
}
