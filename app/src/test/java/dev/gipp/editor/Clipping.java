package dev.gipp.editor;

import dev.gipp.editor.control.NumberField;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TreeCell;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** Finds the controls that stick out of what holds them, and the texts that are shortened. */
final class Clipping {
    /** Layout rounds to whole pixels. */
    private static final double SLACK = 1.5;

    private Clipping() {}

    static List<String> in(Scene scene) {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        List<Control> controls = shownUnder(scene.getRoot())
                .filter(Control.class::isInstance)
                .map(Control.class::cast)
                .toList();
        if (controls.size() < 100) {
            throw new AssertionError("The editor has more controls than these: " + controls);
        }
        return controls.stream()
                .flatMap(control -> Stream.concat(overhang(control), shortening(control)))
                .toList();
    }

    static Stream<Node> shownUnder(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return Stream.concat(Stream.of(node), children.flatMap(Clipping::shownUnder));
    }

    private static Bounds inScene(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    /** What is above or below a list's view can be scrolled to. */
    private static Stream<String> overhang(Control control) {
        Bounds own = inScene(control);
        boolean scrolls = false;
        for (Parent holder = control.getParent(); holder != null; holder = holder.getParent()) {
            scrolls |= holder instanceof VirtualFlow
                    || holder instanceof ScrollPane
                    || holder.getStyleClass().contains("viewport")
                    || holder.getStyleClass().contains("clipped-container")
                    || (holder.getParent() instanceof Region above
                            && above.getStyleClass().contains("viewport"));
            Bounds room = inScene(holder);
            double sideways = Math.max(room.getMinX() - own.getMinX(), own.getMaxX() - room.getMaxX());
            double upright = scrolls ? 0 : Math.max(room.getMinY() - own.getMinY(), own.getMaxY() - room.getMaxY());
            if (holder instanceof Region && Math.max(sideways, upright) > SLACK) {
                return Stream.of(control + " sticks out of " + holder + " by " + Math.max(sideways, upright));
            }
        }
        return Stream.empty();
    }

    /** A name in the outliner may be of any length. */
    private static Stream<String> shortening(Control control) {
        if (control instanceof Labeled label && !(label instanceof TreeCell)) {
            return label.getChildrenUnmodifiable().stream()
                    .filter(child ->
                            child instanceof Text drawn && drawn.getText().endsWith(label.getEllipsisString()))
                    .map(drawn -> label + " is shortened");
        }
        if (control instanceof NumberField field) {
            double room = field.getWidth() - field.snappedLeftInset() - field.snappedRightInset();
            return shownUnder(field)
                    .filter(child ->
                            child instanceof Text && child.getLayoutBounds().getWidth() > room + SLACK)
                    .map(drawn -> field + " is too narrow for " + field.getText());
        }
        return Stream.empty();
    }
}
