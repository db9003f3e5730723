package dev.gipp.editor.view;

import dev.gipp.paint.Legend;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Background;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import org.jspecify.annotations.Nullable;

/** Says what the view's colours mean. A click on its title folds it away. */
public final class LegendPane extends VBox {
    private final ToggleButton title = new ToggleButton();
    private final VBox body = new VBox();
    private @Nullable Legend shown;

    public LegendPane() {
        getStyleClass().addAll("legend", "floating");
        title.getStyleClass().add("legend-title");
        title.setSelected(true);
        title.setTooltip(new Tooltip("Fold the legend away, or unfold it"));
        body.getStyleClass().add("legend-body");
        // A long legend scrolls in a low window.
        ScrollPane scrolled = new ScrollPane(body);
        scrolled.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scrolled.setMinHeight(0);
        scrolled.visibleProperty().bind(title.selectedProperty());
        scrolled.managedProperty().bind(title.selectedProperty());
        getChildren().addAll(List.of(title, scrolled));
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    void show(Legend legend) {
        title.setText(legend.title());
        Legend before = shown;
        shown = legend;
        if (before != null
                && legend.entries().equals(before.entries())
                && Objects.equals(legend.scale(), before.scale())
                && legend.notes().equals(before.notes())) {
            return;
        }
        body.getChildren().clear();
        Legend.Scale scale = legend.scale();
        if (scale != null) {
            body.getChildren()
                    .addAll(List.of(
                            bar(scale.colours()),
                            new BorderPane(null, null, new Label(scale.high()), null, new Label(scale.low()))));
        }
        legend.entries()
                .forEach(entry ->
                        body.getChildren().add(new Label(entry.label(), patch("swatch", colourOf(entry.colour())))));
        legend.notes().forEach(note -> body.getChildren().add(new Label(note)));
    }

    private static Region bar(List<Integer> colours) {
        List<Stop> stops = IntStream.range(0, colours.size())
                .mapToObj(i -> new Stop(i / (colours.size() - 1.0), colourOf(colours.get(i))))
                .toList();
        return patch("scale", new LinearGradient(0, 0, 1, 0, true, CycleMethod.NO_CYCLE, stops));
    }

    private static Region patch(String style, Paint paint) {
        Region patch = new Region();
        patch.getStyleClass().add(style);
        patch.setBackground(Background.fill(paint));
        return patch;
    }

    private static Color colourOf(int rgb) {
        return Color.rgb(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
