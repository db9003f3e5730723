package dev.gipp.editor.panel;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.ExportFormat;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Project;
import dev.gipp.document.preset.GameEngine;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.Editor;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The controller of exports.fxml, the export dialog's content. Its targets are part of the project, and so are saved with it. */
public final class ExportList {
    private static final String EVERY_PROFILE = "Each profile";

    private final Editor editor;
    private List<?> shown = List.of();

    @FXML
    private VBox targets;

    @FXML
    private FlowPane engines;

    @FXML
    private Label nextStep;

    @FXML
    private MenuButton addExport;

    public ExportList(Editor editor) {
        this.editor = editor;
    }

    @FXML
    void initialize() {
        Stream.of(ExportFormat.values())
                .forEach(format -> addExport
                        .getItems()
                        .add(ItemMenu.item(
                                format.title() + " (." + format.extension() + ")",
                                () -> add(format, ExportTarget.NEWEST_GODOT))));
        engines.getChildren()
                .addAll(0, Stream.of(GameEngine.values()).map(this::buttonFor).toList());
        nextStep.managedProperty().bind(nextStep.textProperty().isNotEmpty());
        Editor.on(this::show, editor.model().board());
        show();
    }

    private Button buttonFor(GameEngine engine) {
        Button button = new Button(engine.title());
        button.setOnAction(unused -> {
            nextStep.setText("For " + (engine == GameEngine.OWN ? "your own engine" : engine.title()) + ", export the ."
                    + engine.format().extension() + " below. " + engine.nextStep());
            if (editor.model().project().exports().stream()
                    .noneMatch(target ->
                            target.format() == engine.format() && target.godotVersion() == engine.godotVersion())) {
                add(engine.format(), engine.godotVersion());
            }
        });
        return button;
    }

    /** The suggested name is one that no file has, since exporting asks no questions. */
    private void add(ExportFormat format, int godotVersion) {
        List<Path> taken = editor.model().project().exports().stream()
                .map(ExportTarget::file)
                .toList();
        Path file = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number ->
                        editor.saver().suggest("-nav" + (number == 1 ? "" : number) + "." + format.extension()))
                .filter(name -> !taken.contains(name) && !Files.exists(name))
                .findFirst()
                .orElseThrow();
        MapView view = editor.viewing().view().get();
        ExportTarget.Picture picture = format != ExportFormat.PICTURE || view == MapView.TRAFFIC
                ? ExportTarget.Picture.DEFAULT
                : new ExportTarget.Picture(view, editor.viewing().floor().get(), true);
        editor.model()
                .edit(
                        "Add Export",
                        project -> project.withExports(
                                Lists.plus(project.exports(), new ExportTarget(file, null, picture, godotVersion))));
    }

    private void show() {
        Project project = editor.model().project();
        List<?> state = List.of(
                project.exports(),
                project.profiles().all().stream().map(AgentProfile::name).toList());
        if (!state.equals(shown)) {
            shown = state;

            targets.getChildren()
                    .setAll(IntStream.range(0, project.exports().size())
                            .mapToObj(index -> rowFor(project, index))
                            .toList());
        }
    }

    private Node rowFor(Project project, int index) {
        ExportTarget target = project.exports().get(index);
        Consumer<UnaryOperator<ExportTarget>> edit = change -> Platform.runLater(() -> editor.model()
                .edit(
                        "Change Export",
                        now -> index < now.exports().size()
                                ? now.withExports(Lists.with(
                                        now.exports(),
                                        index,
                                        change.apply(now.exports().get(index))))
                                : now));
        ValueField file = new ValueField();
        file.setAccessibleText("File");
        file.showText(target.file().toString());
        file.onText(text -> edit.accept(old -> old.withFile(pathOf(text, old.file()))));
        HBox.setHgrow(file, Priority.ALWAYS);
        Label title = new Label(target.format().title());
        title.getStyleClass().add("format");
        HBox row = new HBox(
                title,
                file,
                iconButton(
                        "fth-folder",
                        "Choose the file",
                        () -> editor.picker()
                                .pickToSave("Export to", target.file())
                                .ifPresent(chosen -> edit.accept(old -> old.withFile(chosen)))));
        row.getChildren().addAll(optionsFor(project, target, edit));
        row.getChildren()
                .add(iconButton(
                        "fth-trash-2",
                        "Remove this export",
                        () -> editor.model()
                                .edit("Remove Export", now -> now.withExports(Lists.without(now.exports(), index)))));
        row.getStyleClass().add("row");
        return row;
    }

    private static Path pathOf(String text, Path old) {
        try {
            return old.resolveSibling(text).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(Text.quoted(text) + " is no file name.", e);
        }
    }

    private List<Node> optionsFor(Project project, ExportTarget target, Consumer<UnaryOperator<ExportTarget>> edit) {
        List<Node> options = new ArrayList<>();
        ExportTarget.Picture picture = target.picture();
        if (target.format() == ExportFormat.PICTURE) {
            int floors = Math.max(
                    picture.floor() + 1, editor.problems().floors().getValue().intValue());
            options.add(choice(
                    "View",
                    Stream.of(MapView.values())
                            .filter(view -> view != MapView.TRAFFIC)
                            .toList(),
                    picture.view(),
                    MapView::title,
                    view -> edit.accept(old ->
                            old.withPicture(new ExportTarget.Picture(view, picture.floor(), picture.legend())))));
            options.add(choice(
                    "Floor",
                    IntStream.range(Slice.ALL_FLOORS, floors).boxed().toList(),
                    picture.floor(),
                    Labels::floor,
                    floor -> edit.accept(old ->
                            old.withPicture(new ExportTarget.Picture(picture.view(), floor, picture.legend())))));
        } else if (target.format() == ExportFormat.GODOT) {
            options.add(choice(
                    "Godot version",
                    List.of(4, 3),
                    target.godotVersion(),
                    version -> "Godot " + version,
                    version ->
                            edit.accept(old -> new ExportTarget(old.file(), old.profile(), old.picture(), version))));
        }
        if (project.profiles().all().size() > 1) {
            List<Optional<String>> profiles = Stream.concat(
                            Stream.of(Optional.<String>empty()),
                            project.profiles().all().stream().map(profile -> Optional.of(profile.name())))
                    .toList();
            options.add(choice(
                    "Profile",
                    profiles,
                    Optional.ofNullable(target.profile()),
                    name -> name.orElse(EVERY_PROFILE),
                    name -> edit.accept(old -> old.withProfile(name.orElse(null)))));
        }
        return options;
    }

    private static <T> ComboBox<T> choice(
            String name, List<T> values, T chosen, Function<T, String> label, Consumer<T> onChoice) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setAccessibleText(name);
        box.setConverter(Labels.of(label));
        box.setMinWidth(Region.USE_PREF_SIZE);
        box.setValue(chosen);
        box.valueProperty().addListener((unused, before, value) -> onChoice.accept(value));
        return box;
    }

    private static Button iconButton(String icon, String name, Runnable action) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().addAll("button-icon", "flat");
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        button.setOnAction(unused -> action.run());
        return button;
    }
}
