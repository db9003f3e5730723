package dev.gipp.editor;

import com.sun.glass.ui.Application;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.OperatingSystem;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Opens the file that the editor was started for, and those that macOS sends when one is double-clicked or dropped on the
 * Dock. JavaFX has no public way to hear of these, so this listens to Glass, its window layer.
 */
final class FileEvents extends Application.EventHandler {
    private final Editor editor;
    private final Runnable beforeOpening;
    private final Application.EventHandler toolkit =
            Application.GetApplication().getEventHandler();
    private boolean started;
    private @Nullable Path waiting;

    FileEvents(Editor editor, Runnable beforeOpening) {
        this.editor = editor;
        this.beforeOpening = beforeOpening;
    }

    void start(OperatingSystem system, @Nullable Path argument) {
        if (system.sendsFilesAsEvents()) {
            // Glass at once repeats an event that came before there was a window.
            Application.GetApplication().setEventHandler(this);
        }
        editor.opener().start(argument == null ? waiting : argument);
        waiting = null;
        started = true;
        Editor.on(() -> Platform.runLater(this::openWaiting), editor.model().imported());
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] names) {
        // The words of a command line arrive here too, such as the name of the main class.
        Stream.of(names).map(File::new).filter(File::isFile).findFirst().ifPresent(file -> receive(file.toPath()));
    }

    /** The first level may still be on its way, and would replace this one. If it fails, a second try gets through. */
    private void receive(Path file) {
        boolean waits =
                !started || (waiting == null && editor.model().imported().getValue() == null);
        waiting = file;
        if (!waits) {
            Platform.runLater(this::openWaiting);
        }
    }

    private void openWaiting() {
        Optional<Path> file = Optional.ofNullable(waiting);
        waiting = null;
        file.ifPresent(path -> {
            beforeOpening.run();
            editor.opener().open(path);
        });
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }

    void close() {
        Application glass = Application.GetApplication();
        if (equals(glass.getEventHandler())) {
            glass.setEventHandler(toolkit);
        }
    }
}
