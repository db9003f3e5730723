package dev.gipp.editor;

import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Lets a system dialog open over a maximised window without shrinking it. JavaFX blocks a dialog's owner and that one's
 * owner, so two unseen windows take those places. The chain still keeps the dialog above the real window.
 */
final class DialogOwner {
    private DialogOwner() {}

    /** Runs a dialog that returns when it is closed. Meanwhile the window takes no input. */
    static <T> T standInFor(Window window, Function<Window, T> dialog) {
        EventHandler<Event> ignore = Event::consume;
        window.addEventFilter(InputEvent.ANY, ignore);
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
        Stage outer = unseenChildOf(window);
        Stage inner = unseenChildOf(outer);
        try {
            return dialog.apply(inner);
        } finally {
            inner.hide();
            outer.hide();
            window.removeEventFilter(InputEvent.ANY, ignore);
            window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
            window.requestFocus();
        }
    }

    /** One pixel in its owner's middle, which the dialog then covers. */
    private static Stage unseenChildOf(Window owner) {
        Stage child = new Stage(StageStyle.UNDECORATED);
        child.initOwner(owner);
        child.setScene(new Scene(new Pane(), 1, 1));
        child.setOpacity(0);
        child.setX(owner.getX() + owner.getWidth() / 2);
        child.setY(owner.getY() + owner.getHeight() / 2);
        child.show();
        return child;
    }
}
