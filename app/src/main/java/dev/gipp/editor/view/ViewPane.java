package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Viewing;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A picture of the level with markers over it. It draws at most once for each pulse, however many inputs came. */
public abstract class ViewPane extends Region {
    final Editor editor;
    final Bitmap bitmap = new Bitmap();
    private final Canvas canvas = new Canvas();
    private final Pointer pointer;
    private boolean outdated;

    /** The box that stays in view through resizes, until the user navigates. */
    @Nullable
    Bounds followed;

    ViewPane(Editor editor, String name) {
        this.editor = editor;
        this.pointer = new Pointer(editor);
        canvas.setManaged(false);
        getChildren().add(canvas);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name);
        setAccessibleHelp("Arrow keys move the selection or the view. Enter uses the tool at the centre.");
    }

    /** Starts following the editor and taking input. */
    void connect() {
        Viewing viewing = editor.viewing();
        Editor.on(
                this::redraw,
                editor.model().board(),
                editor.model().selection(),
                editor.playback().moment(),
                viewing.draft(),
                viewing.pin(),
                editor.problems().current(),
                pointer.box());
        Editor.on(this::refresh, editor.frames().shown(), layoutBoundsProperty(), sceneProperty());
        Editor.on(() -> followed = null, editor.model().opened());
        Editor.on(
                () -> Optional.ofNullable(viewing.focus().get()).ifPresent(box -> {
                    followed = box;
                    refresh();
                }),
                viewing.focus());
        new ViewInput(this, pointer).attach();
    }

    /** Empty while there is nothing to show. */
    public abstract Optional<Projection> projection();

    /** Brings the picture up to date with the frame, the size and {@link #followed}. */
    abstract void refresh();

    /** A drag with the right or middle button; with Shift, it pans in either view. */
    abstract void navigate(Point2D pixels, boolean pans);

    /** A drag with the right button alone. */
    void look(Point2D pixels) {
        navigate(pixels, false);
    }

    abstract void zoom(double factor, Point2D about);

    abstract void drawPicture(GraphicsContext graphics);

    Point2D centre() {
        return new Point2D(getWidth() / 2, getHeight() / 2);
    }

    public void zoom(double factor) {
        zoom(factor, centre());
    }

    void redraw() {
        outdated = true;
        Platform.requestNextPulse();
    }

    /** Draws if anything changed; the scene calls this once for each pulse. */
    void draw() {
        if (!outdated) {
            return;
        }
        outdated = false;
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), getHeight());
        projection().ifPresent(projection -> {
            drawPicture(graphics);
            new Overlay(editor, new Pen(graphics, projection))
                    .draw(pointer.box().get());
        });
    }
}
