package dev.gipp.editor;

import dev.gipp.editor.control.ValueField;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.editor.view.ViewArea;
import java.util.Set;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** What the whole window does with the mouse and the keys, before any control gets them. */
final class InputHabits {
    private static final Set<KeyCode> FILE_KEYS = Set.of(KeyCode.S, KeyCode.E, KeyCode.Q, KeyCode.O, KeyCode.N);

    private final Scene scene;
    private final EditorModel model;
    private final ViewArea views;
    private boolean byMouse;

    InputHabits(Scene scene, EditorModel model, ViewArea views) {
        this.scene = scene;
        this.model = model;
        this.views = views;
    }

    void attach() {
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        scene.addEventFilter(MouseEvent.MOUSE_RELEASED, unused -> Platform.runLater(this::endGesture));
        scene.addEventFilter(ComboBoxBase.ON_HIDDEN, unused -> Platform.runLater(this::endGesture));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        scene.addEventFilter(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof ValueField) {
                Platform.runLater(views.active()::requestFocus);
            }
        });
    }

    /** What was typed counts, also if the field still has the focus when the project is saved. */
    void commitTyping() {
        if (scene.getFocusOwner() instanceof ValueField field) {
            field.commit();
        }
    }

    /** Whatever a button does while it is down is one step to undo, be it on a marker or on a slider. */
    private void press(MouseEvent event) {
        Node focused = scene.getFocusOwner();
        if (focused != null && !focused.contains(focused.sceneToLocal(event.getSceneX(), event.getSceneY()))) {
            commitTyping();
        }
        byMouse = true;
        model.history().setInGesture(true);
    }

    /** An open list is part of the gesture. After a click on a button, the keys go back to the view. */
    private void endGesture() {
        Node focused = scene.getFocusOwner();
        if (focused instanceof ComboBoxBase<?> list && list.isShowing()) {
            return;
        }
        model.history().setInGesture(false);
        if (byMouse
                && (focused instanceof ComboBoxBase
                        || (focused instanceof ButtonBase
                                && !(focused instanceof MenuButton menu && menu.isShowing())))) {
            views.active().requestFocus();
        }
    }

    private void key(KeyEvent event) {
        Node focused = scene.getFocusOwner();
        byMouse &= event.getCode() != KeyCode.TAB;
        if (event.isShortcutDown() && FILE_KEYS.contains(event.getCode())) {
            commitTyping();
        }
        // Lists would keep Space, F2 and more for themselves. They get only the keys that move about in them.
        boolean inList = focused instanceof TreeView || focused instanceof ListView || focused instanceof TableView;
        if (inList && !event.getCode().isNavigationKey()) {
            scene.getAccelerators().entrySet().stream()
                    .filter(shortcut -> shortcut.getKey().match(event))
                    .findAny()
                    .ifPresent(shortcut -> {
                        event.consume();
                        shortcut.getValue().run();
                    });
        }
    }
}
