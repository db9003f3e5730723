package dev.gipp.editor.view;

import dev.gipp.core.Vec3;
import dev.gipp.editor.control.ItemMenu;
import dev.gipp.editor.model.Tool;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import java.util.List;
import java.util.Objects;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Turns a view's mouse and key events into navigation, and hands the primary button to its {@link Pointer}. */
final class ViewInput {
    private static final double ZOOM_PER_PIXEL = 0.005;
    private static final double CLICK_PIXELS = 4;
    private static final double KEY_PIXELS = 40;
    private static final double NUDGE_METRES = 0.1;

    private final ViewPane pane;
    private final Editor editor;
    private final Pointer pointer;
    private final ContextMenu menu;
    private Point2D pressedAt = Point2D.ZERO;
    private @Nullable Point2D last;
    private boolean dragged;
    private boolean navigating;

    ViewInput(ViewPane pane, Pointer pointer) {
        this.pane = pane;
        this.editor = pane.editor;
        this.pointer = pointer;
        this.menu = ItemMenu.of(editor);
    }

    void attach() {
        pane.setOnMousePressed(this::press);
        pane.setOnMouseDragged(this::drag);
        pane.setOnMouseReleased(this::release);
        pane.setOnMouseMoved(this::hover);
        pane.setOnMouseExited(event -> {
            if (!pane.isPressed()) {
                last = null;
                editor.viewing().hover().set("");
            }
        });
        pane.setOnScroll(event ->
                pane.zoom(Math.exp(ZOOM_PER_PIXEL * event.getDeltaY()), new Point2D(event.getX(), event.getY())));
        pane.setOnZoom(event -> pane.zoom(event.getZoomFactor(), new Point2D(event.getX(), event.getY())));
        pane.setOnKeyPressed(this::key);
        Editor.on(this::describe, editor.frames().frame());
    }

    private static Point2D placeOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }

    private static boolean adds(MouseEvent event) {
        return event.isShiftDown() || event.isShortcutDown();
    }

    private void press(MouseEvent event) {
        pane.requestFocus();
        menu.hide();
        last = pressedAt = placeOf(event);
        dragged = false;
        navigating = event.getButton() != MouseButton.PRIMARY || event.isAltDown();
        if (!navigating) {
            pane.projection().ifPresent(view -> pointer.press(view, pressedAt, adds(event)));
        }
    }

    private void drag(MouseEvent event) {
        Point2D place = placeOf(event);
        // A click with a slightly unsteady hand is no drag.
        dragged |= place.distance(pressedAt) > CLICK_PIXELS;
        if (!dragged) {
            return;
        }
        if (event.isSecondaryButtonDown() && !event.isShiftDown()) {
            pane.look(place.subtract(Objects.requireNonNullElse(last, place)));
        } else if (navigating) {
            pane.navigate(place.subtract(Objects.requireNonNullElse(last, place)), event.isShiftDown());
        } else {
            pane.projection().ifPresent(view -> pointer.drag(view, place));
        }
        last = place;
    }

    private void release(MouseEvent event) {
        pane.projection().ifPresent(view -> {
            if (!navigating) {
                pointer.release(view, placeOf(event), adds(event), dragged);
            } else if (!dragged && event.getButton() == MouseButton.SECONDARY) {
                pointer.itemAt(view, placeOf(event)).ifPresent(item -> {
                    if (!editor.model().selection().getValue().contains(item)) {
                        editor.model().select(List.of(item));
                    }
                    menu.show(pane, event.getScreenX(), event.getScreenY());
                });
            }
        });
    }

    private void hover(MouseEvent event) {
        Point2D place = placeOf(event);
        last = place;
        pane.projection().ifPresent(view -> {
            pointer.hover(view, place);
            pane.setCursor(
                    pointer.handleAt(view, place).isPresent()
                            ? Cursor.MOVE
                            : editor.viewing().tool().get() == Tool.SELECT ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        });
        describe();
    }

    private void describe() {
        Point2D place = last;
        Frame frame = editor.frame();
        if (place != null && frame != null) {
            editor.viewing()
                    .hover()
                    .set(pane.projection()
                            .flatMap(view -> pointer.handleAt(view, place)
                                    .map(handle -> Descriptions.ofItem(editor.board(), frame, handle.item()))
                                    .or(() -> view.surfaceAt(place)
                                            .map(surface -> Descriptions.ofPoint(frame, surface.point()))))
                            .orElse(""));
        }
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            pane.projection().ifPresent(view -> {
                pointer.press(view, pane.centre(), false);
                pointer.release(view, pane.centre(), false, false);
            });
            event.consume();
        } else if (event.getCode().isArrowKey()) {
            double across = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
            double down = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
            if (editor.model().selection().getValue().isEmpty() || event.isShortcutDown()) {
                pane.navigate(new Point2D(across, down).multiply(-KEY_PIXELS), event.isShiftDown());
            } else {
                editor.commands().nudge(new Vec3(across, 0, down).times(event.isShiftDown() ? 1 : NUDGE_METRES));
            }
            event.consume();
        }
    }
}
