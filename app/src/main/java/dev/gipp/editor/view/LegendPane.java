package dev.gipp.editor.view;

import dev.gipp.paint.Legend;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Background;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Paint;
import javafx.scene.paint.Stop;
import org.jspecify.annotations.Nullable;

/** Says what the view's colours mean, in a strip under the views. Its height is fixed, so that they never move. */
public final class LegendPane extends HBox {
    private static final double SCALE_SPACING = 7;

    private final Label title = new Label();
    private final FlowPane body = new FlowPane();
    private @Nullable Legend shown;

    public LegendPane() {
        getStyleClass().add("legend");
        title.getStyleClass().add("legend-title");
        title.setWrapText(true);
        body.getStyleClass().add("legend-body");
        ScrollPane scrolled = new ScrollPane(body);
        scrolled.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scrolled.setFitToWidth(true);
        scrolled.setPrefViewportWidth(1);
        setHgrow(scrolled, Priority.ALWAYS);
        getChildren().addAll(List.of(title, scrolled));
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
                    .add(new HBox(
                            SCALE_SPACING, new Label(scale.low()), new Label(scale.high(), bar(scale.colours()))));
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
