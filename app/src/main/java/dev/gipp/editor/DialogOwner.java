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
 * Lets a system dialog open over a maximised window without shrinking it. JavaFX blocks a dialog's owner and all of
 * that one's owners, so an unseen window with none takes that place. It stays on top, and so keeps the dialog in front.
 */
final class DialogOwner {
    private DialogOwner() {}

    /** Runs a dialog that returns when it is closed. Meanwhile the window takes no input. */
    static <T> T standInFor(Window window, Function<Window, T> dialog) {
        EventHandler<Event> ignore = Event::consume;
        window.addEventFilter(InputEvent.ANY, ignore);
        window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
        Stage standIn = unseenOver(window);
        try {
            return dialog.apply(standIn);
        } finally {
            standIn.hide();
            window.removeEventFilter(InputEvent.ANY, ignore);
            window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, ignore);
            window.requestFocus();
        }
    }

    /** One pixel in the middle of a window, which the dialog then covers. */
    private static Stage unseenOver(Window window) {
        Stage unseen = new Stage(StageStyle.UNDECORATED);
        unseen.setAlwaysOnTop(true);
        unseen.setScene(new Scene(new Pane(), 1, 1));
        unseen.setOpacity(0);
        unseen.setX(window.getX() + window.getWidth() / 2);
        unseen.setY(window.getY() + window.getHeight() / 2);
        unseen.show();
        return unseen;
    }
}
