package dev.gipp.editor;

import dev.gipp.core.InputFiles;
import dev.gipp.core.UserFolder;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.editor.control.ShrinkToFit;
import dev.gipp.editor.panel.AgentSection;
import dev.gipp.editor.panel.AgentTable;
import dev.gipp.editor.panel.ChangeList;
import dev.gipp.editor.panel.GroundSection;
import dev.gipp.editor.panel.ImportSection;
import dev.gipp.editor.panel.MapSection;
import dev.gipp.editor.panel.MoveSection;
import dev.gipp.editor.panel.Outliner;
import dev.gipp.editor.panel.PlayableSection;
import dev.gipp.editor.panel.ProblemList;
import dev.gipp.editor.panel.SelectionPanel;
import dev.gipp.editor.panel.TimesTable;
import dev.gipp.editor.panel.TimingList;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.FilePicker;
import dev.gipp.editor.state.OperatingSystem;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import dev.gipp.editor.view.ViewBar;
import dev.gipp.render.SceneRenderer;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Puts the editor together in a stage, and shows it with no level yet. */
public final class EditorWindow {
    private final Stage stage;
    private final Editor editor;
    private final ViewArea views;
    private final ChangeList changes;
    private final WindowLayout layout;
    private final InputHabits habits;
    private final OperatingSystem system;
    private final DialogLayer layer = new DialogLayer();
    private final FileEvents fileEvents;

    /** Whether the user has saved their changes or given them up. */
    private boolean settled;

    private boolean closed;

    public EditorWindow(
            Stage stage,
            Preferences preferences,
            FilePicker picker,
            Supplier<SceneRenderer> renderers,
            OperatingSystem system) {
        Layouts layouts = new Layouts(system);
        Dialogs dialogs = new Dialogs(layer, layouts);
        this.system = system;
        this.stage = stage;
        this.editor = Editor.of(preferences, dialogs, picker);
        this.views = new ViewArea(editor, renderers);
        this.layout = new WindowLayout(stage, editor, views);
        Outliner outliner = new Outliner(editor);
        this.changes = new ChangeList(editor);
        ExportDialog exports = new ExportDialog(editor, layer, layouts);
        SystemInformation information = new SystemInformation(editor, UserFolder.LOGS.path());
        Parent root = layouts.load(
                "main",
                layout,
                views,
                outliner,
                new FileMenu(editor, exports, this::quit, system),
                new EditMenu(editor, dialogs, views, outliner, system),
                new Menus(editor, dialogs, views, layout, information),
                new ToolStrip(editor, dialogs, exports),
                new StatusBar(editor),
                new ViewBar(editor),
                new SelectionPanel(editor),
                new AgentSection(editor),
                new GroundSection(editor),
                new MoveSection(editor),
                new TimesTable(editor),
                new MapSection(editor),
                new ImportSection(editor),
                new PlayableSection(editor),
                new ProblemList(editor),
                changes,
                new AgentTable(editor),
                new TimingList(editor, views.scene().milliseconds()));
        stage.getIcons().add(new Image("/icons/gipp.png"));
        layer.setContent(root);
        stage.setScene(new Scene(new ShrinkToFit(layer)));
        stage.getScene().getStylesheets().add(Layouts.STYLE_SHEET);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title,
                        editor.saver().modified(),
                        editor.saver().file(),
                        editor.model().imported()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            // Later, so that what was waiting for a dialog's answer hears that there is none.
            layer.dismissAll();
            Platform.runLater(this::quit);
        });
        habits = new InputHabits(stage.getScene(), editor.model(), views);
        habits.attach();
        acceptDroppedFiles(stage.getScene());
        fileEvents = new FileEvents(editor, layer::dismissAll);
        logFailures(editor.frames().failure());
        logFailures(editor.follower().trouble());

        layout.show();
        views.active().requestFocus();
    }

    /** Opens the file, or else one that the system has sent, or else a sample. */
    public void start(@Nullable Path file) {
        fileEvents.start(system, file);
    }

    public Editor editor() {
        return editor;
    }

    public ViewArea views() {
        return views;
    }

    private String title() {
        return editor.model().imported().getValue() == null
                ? "GIPP Studio"
                : (editor.saver().modified().get() ? "*" : "") + editor.saver().name() + " – GIPP Studio";
    }

    private static void logFailures(ObservableValue<String> notice) {
        notice.addListener((unused, before, failure) -> {
            if (!failure.isEmpty()) {
                System.getLogger(EditorWindow.class.getName()).log(System.Logger.Level.WARNING, failure);
            }
        });
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !layer.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // A .gltf often comes with its .bin and textures.
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            files.stream()
                    .filter(file -> ProjectFile.isOne(file) || FilePicker.LEVELS.contains(InputFiles.extension(file)))
                    .findFirst()
                    .or(() -> files.stream().findFirst())
                    .ifPresent(file -> Platform.runLater(() -> editor.opener().open(file)));
            event.setDropCompleted(!files.isEmpty());
        });
    }

    private void quit() {
        habits.commitTyping();
        editor.saver().unlessWorkIsLost(() -> {
            settled = true;
            close();
        });
    }

    /** Changes that the user was not asked about are offered at the next start. */
    public void close() {
        if (!closed) {
            closed = true;
            fileEvents.close();
            layer.dismissAll();
            layout.remember();
            stage.hide();
            views.close();
            changes.close();
            editor.close(settled);
        }
    }
}
