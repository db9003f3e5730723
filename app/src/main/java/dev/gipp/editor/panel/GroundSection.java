package dev.gipp.editor.panel;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.NumberSetting;
import dev.gipp.document.Source;
import dev.gipp.document.advice.PatternMatch;
import dev.gipp.editor.control.NumberField;
import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.editor.state.Imported;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.navmap.Thresholds;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;

/** The controller of ground.fxml: which surfaces count as ground, and at what cost. */
public final class GroundSection {
    private final EditorModel model;

    /** Set while controls are being made to match the project, which is no edit. */
    private boolean showing;

    @FXML
    private VBox root;

    @FXML
    private VBox numbers;

    @FXML
    private RangeSlider heights;

    @FXML
    private NumberField minHeight;

    @FXML
    private NumberField maxHeight;

    @FXML
    private ValueField ignored;

    @FXML
    private ValueField included;

    @FXML
    private ValueField costs;

    @FXML
    private Label matches;

    /** What the matches were last found from, so that a drag does not search the level. */
    private List<?> matched = List.of();

    public GroundSection(Editor editor) {
        this.model = editor.model();
    }

    @FXML
    void initialize() {
        SettingRows.fill(numbers, NumberSetting.Section.THRESHOLDS, model);
        // A thumb at its end of the slider means no limit.
        heights.lowValueProperty()
                .addListener((unused, before, low) -> setMinHeight(
                        low.doubleValue() <= heights.getMin() ? Double.NEGATIVE_INFINITY : centimetres(low)));
        heights.highValueProperty()
                .addListener((unused, before, high) -> setMaxHeight(
                        high.doubleValue() >= heights.getMax() ? Double.POSITIVE_INFINITY : centimetres(high)));
        minHeight.onEdit(this::setMinHeight);
        maxHeight.onEdit(this::setMaxHeight);
        minHeight.onClear(() -> setMinHeight(Double.NEGATIVE_INFINITY));
        maxHeight.onClear(() -> setMaxHeight(Double.POSITIVE_INFINITY));
        ignored.onText(text -> model.edit(
                "Leave Out",
                project -> project.withSettings(project.settings()
                        .withIgnored(entries(text, "[,;]").map(Glob::new).toList()))));
        included.onText(text -> model.edit(
                "Include",
                project -> project.withSettings(project.settings()
                        .withIncluded(entries(text, ";").map(Glob::new).toList()))));
        matches.managedProperty().bind(matches.textProperty().isNotEmpty());
        costs.onText(text -> model.edit(
                "Change Costs",
                project -> project.withRules(rules -> rules.withCosts(
                        entries(text, ";").map(GroundSection::costRule).toList()))));
        Editor.on(this::show, model.board(), model.imported());
    }

    static Stream<String> entries(String text, String separator) {
        return Stream.of(text.split(separator, -1)).map(String::strip).filter(entry -> !entry.isEmpty());
    }

    private static CostRule costRule(String entry) {
        int equals = entry.lastIndexOf('=');
        double cost = (equals < 0 ? OptionalDouble.empty() : NumberField.parse(entry.substring(equals + 1)))
                .orElseThrow(() -> new InputException(
                        Text.quoted(entry) + " has no cost. Write it as Mud*=3, with semicolons between entries."));
        return new CostRule(new Glob(entry.substring(0, equals).strip()), cost);
    }

    private static double centimetres(Number metres) {
        return Numbers.rounded(metres.doubleValue(), 2).doubleValue();
    }

    private void setMinHeight(double value) {
        editLimits("Change Heights", limits -> limits.withHeights(value, Math.max(value, limits.maxHeight())));
    }

    private void setMaxHeight(double value) {
        editLimits("Change Heights", limits -> limits.withHeights(Math.min(value, limits.minHeight()), value));
    }

    private void editLimits(String label, UnaryOperator<Thresholds> change) {
        if (!showing) {
            model.edit(
                    label,
                    project -> project.withRules(rules -> rules.withThresholds(change.apply(rules.thresholds()))));
        }
    }

    private void show() {
        BakeSettings settings = model.project().settings();
        Thresholds limits = settings.rules().thresholds();
        Imported level = model.imported().getValue();
        root.setDisable(model.isBaked());

        minHeight.show(limits.minHeight());
        maxHeight.show(limits.maxHeight());
        ignored.showText(settings.ignored().stream().map(Glob::pattern).collect(Collectors.joining("; ")));
        included.showText(settings.included().stream().map(Glob::pattern).collect(Collectors.joining("; ")));
        showMatches(level, settings);
        costs.showText(settings.rules().costs().stream()
                .map(rule -> rule.names().pattern() + "=" + Numbers.plain(rule.cost()))
                .collect(Collectors.joining("; ")));
        if (level != null && !heights.isLowValueChanging() && !heights.isHighValueChanging()) {
            showRange(level.bounds(), limits);
        }
    }

    private void showMatches(@Nullable Imported level, BakeSettings settings) {
        List<?> inputs = List.of(
                Optional.ofNullable(level),
                settings.ignored(),
                settings.included(),
                settings.rules().allCosts());
        if (!inputs.equals(matched)) {
            matched = inputs;
            List<PatternMatch> found = level != null && level.source() instanceof Source.Geometry geometry
                    ? PatternMatch.of(geometry.level(), settings)
                    : List.of();
            matches.setText(found.stream()
                    .map(match -> Text.quoted(match.pattern().pattern()) + " " + match.summary() + ".")
                    .collect(Collectors.joining("\n")));
        }
    }

    private void showRange(Bounds level, Thresholds limits) {
        showing = true;
        heights.setMin(Math.floor(level.min().y() - 0.1));
        heights.setMax(Math.ceil(level.max().y() + 0.1));
        double low = Numbers.clamp(limits.minHeight(), heights.getMin(), heights.getMax());
        // Each thumb stops at the other, so the low one makes way first.
        heights.setLowValue(Math.min(low, heights.getLowValue()));
        heights.setHighValue(Numbers.clamp(limits.maxHeight(), heights.getMin(), heights.getMax()));
        heights.setLowValue(low);
        showing = false;
    }
}
