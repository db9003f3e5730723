package dev.gipp.editor;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.gint.Glob;
import dev.gipp.gint.Resolution;
import dev.gipp.gint.Rules;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;
import dev.gipp.project.Document;
import dev.gipp.project.Source;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.controlsfx.control.ToggleSwitch;

/** The controller of inspector.fxml: shows the document's settings, and turns changes to them into edits. */
final class Inspector {
    private final EditorModel model;

    /** Set while controls are being made to match the document, which is no edit. */
    private boolean showing;

    @FXML
    private VBox settings;

    @FXML
    private Label bakedNote;

    @FXML
    private SettingSlider radius;

    @FXML
    private SettingSlider height;

    @FXML
    private SettingSlider step;

    @FXML
    private SettingSlider slope;

    @FXML
    private RangeSlider heights;

    @FXML
    private NumberField minHeight;

    @FXML
    private NumberField maxHeight;

    @FXML
    private NumberField cell;

    @FXML
    private TextField ignored;

    @FXML
    private ToggleSwitch topOnly;

    @FXML
    private NumberField scale;

    @FXML
    private ToggleSwitch zUp;

    @FXML
    private ToggleSwitch flip;

    Inspector(EditorModel model) {
        this.model = model;
    }

    @FXML
    void initialize() {
        radius.onEdit(value -> editAgent(agent -> new Agent(value, agent.height(), agent.step())));
        height.onEdit(value -> editAgent(agent -> new Agent(agent.radius(), value, agent.step())));
        step.onEdit(value -> editAgent(agent -> new Agent(agent.radius(), agent.height(), value)));
        slope.onEdit(value -> editThresholds(
                limits -> new Thresholds(limits.minHeight(), limits.maxHeight(), Thresholds.normalOfSlope(value))));
        setUpHeights();
        cell.onEdit(value -> model.edit(
                document -> document.withSettings(document.settings().withResolution(new Resolution.Cell(value)))));
        ignored.setOnAction(unused -> editIgnored());
        ignored.focusedProperty().addListener((unused, before, focused) -> editIgnored());
        onToggle(topOnly, on -> editRules(rules -> rules.withFloors(on ? Rules.FloorMode.TOP : Rules.FloorMode.ALL)));
        scale.onEdit(value -> model.reimport(options -> new ImportOptions(value, options.up(), options.flip())));
        onToggle(
                zUp,
                on -> model.reimport(options -> new ImportOptions(
                        options.scale(), on ? ImportOptions.UpAxis.Z : ImportOptions.UpAxis.Y, options.flip())));
        onToggle(flip, on -> model.reimport(options -> new ImportOptions(options.scale(), options.up(), on)));
        bakedNote.managedProperty().bind(bakedNote.visibleProperty());
        model.document().addListener((unused, before, after) -> show());
        model.frame().addListener((unused, before, after) -> show());
    }

    /** A thumb at its end of the slider means no limit. */
    private void setUpHeights() {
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
    }

    private void editIgnored() {
        List<Glob> globs = Stream.of(ignored.getText().split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .map(Glob::new)
                .toList();
        model.edit(document -> globs.equals(document.settings().ignored())
                ? document
                : document.withSettings(document.settings().withIgnored(globs)));
    }

    private static double centimetres(Number metres) {
        return Numbers.rounded(metres.doubleValue(), 2).doubleValue();
    }

    private void setMinHeight(double value) {
        editThresholds(limits -> new Thresholds(value, Math.max(value, limits.maxHeight()), limits.minNormal()));
    }

    private void setMaxHeight(double value) {
        editThresholds(limits -> new Thresholds(Math.min(value, limits.minHeight()), value, limits.minNormal()));
    }

    private void onToggle(ToggleSwitch toggle, Consumer<Boolean> action) {
        toggle.selectedProperty().addListener((unused, before, on) -> {
            if (!showing) {
                action.accept(on);
            }
        });
    }

    private void editAgent(UnaryOperator<Agent> change) {
        editRules(rules -> rules.withAgent(change.apply(rules.agent())));
    }

    private void editThresholds(UnaryOperator<Thresholds> change) {
        editRules(rules -> rules.withThresholds(change.apply(rules.thresholds())));
    }

    private void editRules(UnaryOperator<Rules> change) {
        if (!showing) {
            model.edit(document -> document.withRules(change));
        }
    }

    private void show() {
        Document document = model.document().getValue();
        Origin origin = model.origin().getValue();
        Frame frame = model.frame().getValue();
        if (document == null || origin == null || frame == null) {
            return;
        }
        showing = true;
        Rules rules = document.settings().rules();
        settings.setDisable(document.source() instanceof Source.Baked);
        bakedNote.setVisible(settings.isDisable());
        radius.show(rules.agent().radius());
        height.show(rules.agent().height());
        step.show(rules.agent().step());
        slope.show(rules.thresholds().slope());
        showHeights(document.source(), rules.thresholds());
        cell.show(
                document.settings().resolution() instanceof Resolution.Cell chosen
                        ? chosen.metres()
                        : frame.map().grid().cell());
        if (!ignored.isFocused()) {
            ignored.setText(
                    document.settings().ignored().stream().map(Glob::pattern).collect(Collectors.joining(", ")));
        }
        topOnly.setSelected(rules.floors() == Rules.FloorMode.TOP);
        scale.show(origin.options().scale());
        zUp.setSelected(origin.options().up() == ImportOptions.UpAxis.Z);
        flip.setSelected(origin.options().flip());
        showing = false;
    }

    private void showHeights(Source source, Thresholds limits) {
        minHeight.show(limits.minHeight());
        maxHeight.show(limits.maxHeight());
        if (source instanceof Source.Geometry geometry
                && !heights.isLowValueChanging()
                && !heights.isHighValueChanging()) {
            Bounds bounds = geometry.level().bounds();
            heights.setMin(Math.floor(bounds.min().y() - 0.1));
            heights.setMax(Math.ceil(bounds.max().y() + 0.1));
            // Each thumb stops at the other, so the low one makes way first.
            heights.setLowValue(heights.getMin());
            heights.setHighValue(Numbers.clamp(limits.maxHeight(), heights.getMin(), heights.getMax()));
            heights.setLowValue(Numbers.clamp(limits.minHeight(), heights.getMin(), heights.getMax()));
        }
    }
}
