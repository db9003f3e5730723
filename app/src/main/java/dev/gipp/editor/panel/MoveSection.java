package dev.gipp.editor.panel;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.control.Row;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.gint.classify.Area;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.navmap.travel.Tariff;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The controller of moves.fxml: what the active profile can do besides walking, the named areas, and what each costs it. */
public final class MoveSection {
    private final Editor editor;
    private final EditorModel model;
    private final Map<String, NumberField> costFields = new LinkedHashMap<>();

    @FXML
    private VBox root;

    @FXML
    private VBox numbers;

    @FXML
    private Label linkCount;

    @FXML
    private ValueField namedAreas;

    @FXML
    private Label costsTitle;

    @FXML
    private VBox areaCosts;

    public MoveSection(Editor editor) {
        this.editor = editor;
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        SettingRows.fill(numbers, NumberSetting.Section.MOVES, model);
        namedAreas.onText(text -> model.edit(
                "Change Areas",
                project -> project.withAreas(
                        AreaText.parse(text, project.settings().rules().areas()))));
        linkCount.managedProperty().bind(linkCount.textProperty().isNotEmpty());
        Editor.on(this::show, model.board(), model.imported());
        Editor.on(this::countLinks, editor.frames().frame());
    }

    private void countLinks() {
        linkCount.setText(Optional.ofNullable(editor.frame())
                .filter(frame -> frame.outcome().bake().ledges() != null)
                .map(frame -> "Generated "
                        + Numbers.counted(
                                frame.map().offMeshLinks().stream()
                                        .filter(OffMeshLink::isGenerated)
                                        .count(),
                                "link")
                        + ". Probe a ledge to learn why it has none.")
                .orElse(""));
    }

    private void show() {
        BakeSettings settings = model.project().settings();
        root.setDisable(model.isBaked());
        namedAreas.showText(AreaText.of(settings.rules().areas()));
        List<String> names = namesInUse(settings);
        costsTitle.setVisible(!names.isEmpty());
        costsTitle.setManaged(!names.isEmpty());
        if (!names.equals(List.copyOf(costFields.keySet()))) {
            costFields.clear();
            List<Node> rows = names.stream().map(this::rowFor).toList();
            areaCosts.getChildren().setAll(rows);
        }
        Map.copyOf(costFields)
                .forEach((name, field) -> field.show(
                        model.project().settings().rules().agent().tariff().of(name)));
    }

    private static List<String> namesInUse(BakeSettings settings) {
        Moves moves = settings.rules().agent().moves();
        Set<LinkKind> placed = settings.links().stream().map(OffMeshLink::kind).collect(Collectors.toSet());
        Stream<LinkKind> kinds = Stream.of(LinkKind.values())
                .filter(kind -> placed.contains(kind)
                        || switch (kind) {
                            case JUMP -> moves.jump() > 0;
                            case DROP -> moves.drop() > 0;
                            case CLIMB, VAULT -> moves.climb() > 0;
                            case LINK, LADDER, LIFT, TELEPORTER -> false;
                        });
        return Stream.of(
                        settings.rules().areas().stream().map(Area::name),
                        kinds.map(LinkKind::key),
                        Stream.of(Tariff.CROUCH).filter(unused -> moves.crouch() > 0))
                .flatMap(some -> some)
                .toList();
    }

    private Node rowFor(String name) {
        NumberField field = new NumberField();
        field.setId("costOf" + name.replaceAll("\\W", ""));
        field.onEdit(cost -> model.edit("Change Cost", project -> project.withCostOf(name, cost)));
        costFields.put(name, field);
        String label = Tariff.isBuiltIn(name)
                ? name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)
                : Text.printable(name);
        return new Row(label, "×", "What it costs this profile, as a factor on distances; 0 forbids it", field);
    }
}
