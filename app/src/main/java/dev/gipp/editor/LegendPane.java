package dev.gipp.editor;

import dev.gipp.export.Legend;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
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

/** Says what the map's colours mean. */
public final class LegendPane extends VBox {
    private @Nullable Legend shown;

    public LegendPane() {
        getStyleClass().add("legend");
        setVisible(false);
    }

    void show(Legend legend) {
        if (legend.equals(shown)) {
            return;
        }
        shown = legend;
        setVisible(true);
        Label title = new Label(legend.title());
        title.getStyleClass().add("heading");
        getChildren().setAll(List.of(title));
        Legend.Scale scale = legend.scale();
        if (scale != null) {
            getChildren()
                    .addAll(List.of(
                            bar(scale.colours()),
                            new BorderPane(null, null, new Label(scale.high()), null, new Label(scale.low()))));
        }
        legend.entries()
                .forEach(entry ->
                        getChildren().add(new Label(entry.label(), patch("swatch", colourOf(entry.colour())))));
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
