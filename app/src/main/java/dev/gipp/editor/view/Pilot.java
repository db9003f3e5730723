package dev.gipp.editor.view;

import dev.gipp.check.Visitor;
import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.render.Camera;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Moves the 3D view's camera with W, A, S and D: flying while the right button is down, or walking as the agent. */
final class Pilot extends AnimationTimer {
    /** To the right, up and ahead. */
    private static final Map<KeyCode, Vec3> KEYS = Map.of(
            KeyCode.W,
            new Vec3(0, 0, 1),
            KeyCode.S,
            new Vec3(0, 0, -1),
            KeyCode.D,
            new Vec3(1, 0, 0),
            KeyCode.A,
            new Vec3(-1, 0, 0),
            KeyCode.E,
            new Vec3(0, 1, 0),
            KeyCode.Q,
            new Vec3(0, -1, 0));

    private static final double WITH_SHIFT = 3;

    /** Metres a second. It flies faster the farther away the level is. */
    private static final double SLOWEST_FLIGHT = 4;

    /** Metres from a walker's eyes to the camera's target, which puts the near plane inside their body. */
    private static final double AHEAD = 3;

    /** Seconds. After a hitch the camera does not leap. */
    private static final double LONGEST_TICK = 0.25;

    private final ScenePane pane;
    private final Editor editor;
    private final Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
    private final BooleanProperty walks = new SimpleBooleanProperty();
    private final StringProperty note = new SimpleStringProperty("");
    private @Nullable Visitor walker;
    private @Nullable Camera beforeWalking;
    private boolean flies;
    private boolean hasFlown;
    private boolean hurries;
    private long lastTick;

    Pilot(ScenePane pane, Editor editor) {
        this.pane = pane;
        this.editor = editor;
    }

    void attach() {
        pane.addEventFilter(MouseEvent.ANY, this::noteButtons);
        pane.addEventFilter(KeyEvent.ANY, this::noteKey);
        Editor.on(held::clear, pane.focusedProperty());
        Editor.on(this::startOrEndWalking, walks);
        Editor.on(() -> walks.set(false), editor.model().opened());
        Editor.on(
                () -> Optional.ofNullable(walker).ifPresent(earlier -> standAt(earlier.feet())),
                editor.frames().frame());
    }

    BooleanProperty walks() {
        return walks;
    }

    /** What to do in walk mode, or what has stopped the walker. */
    ObservableValue<String> note() {
        return note;
    }

    private void noteButtons(MouseEvent event) {
        flies = event.isSecondaryButtonDown();
        if (event.getEventType().equals(MouseEvent.MOUSE_RELEASED) && hasFlown) {
            // A flight opens no context menu.
            hasFlown = false;
            event.consume();
        }
    }

    private void noteKey(KeyEvent event) {
        hurries = event.isShiftDown();
        if (event.getEventType().equals(KeyEvent.KEY_RELEASED)) {
            held.remove(event.getCode());
        } else if (walks.get() && event.getCode() == KeyCode.ESCAPE) {
            walks.set(false);
            event.consume();
        } else if ((flies || walks.get()) && KEYS.containsKey(event.getCode()) && !event.isShortcutDown()) {
            if (held.isEmpty()) {
                lastTick = System.nanoTime();
                start();
            }
            held.add(event.getCode());
            hasFlown = flies;
            event.consume();
        }
    }

    @Override
    public void handle(long unused) {
        double seconds = Math.min(LONGEST_TICK, (System.nanoTime() - lastTick) / 1e9) * (hurries ? WITH_SHIFT : 1);
        lastTick = System.nanoTime();
        Vec3 wish = held.stream().map(KEYS::get).reduce(Vec3.ZERO, Vec3::plus);
        Camera camera = pane.camera();
        if (held.isEmpty()) {
            stop();
        } else if (walker != null) {
            Vec3 way = camera.right()
                    .times(wish.x())
                    .plus(new Vec3(0, 1, 0).cross(camera.right()).times(wish.z()));
            show(walker.moved(way.times(
                    seconds * editor.model().project().profiles().active().speed() / Math.max(1, way.length()))));
        } else if (flies) {
            Vec3 way = camera.right()
                    .times(wish.x())
                    .plus(new Vec3(0, wish.y(), 0))
                    .plus(camera.forward().times(wish.z()));
            pane.moveTo(camera.from(
                    camera.eye().plus(way.times(seconds * Math.max(SLOWEST_FLIGHT, camera.distance() / 3))),
                    camera.distance()));
        }
    }

    /** From the selected marker, or else from the middle of the view, or else from the playable ground. */
    private void startOrEndWalking() {
        Frame frame = editor.frame();
        if (walks.get() && frame != null) {
            beforeWalking = pane.camera();
            Stream<Vec3> selected = editor.model().selection().getValue().stream()
                    .filter(editor.board()::has)
                    .map(item -> editor.board().pointsOf(item).get(0));
            Stream<Vec3> inSight = pane
                    .projection()
                    .flatMap(view -> view.surfaceAt(pane.centre()))
                    .map(Projection.Surface::point)
                    .filter(point -> frame.map()
                            .surfaceAt(point)
                            .filter(frame.playable()::has)
                            .isPresent())
                    .stream();
            pane.moveTo(pane.camera().turned(0, -pane.camera().pitch()));
            standAt(Stream.of(selected, inSight, frame.playable().place().stream())
                    .flatMap(points -> points)
                    .filter(point -> Visitor.near(frame.map(), point).isPresent())
                    .findFirst()
                    .orElse(Vec3.ZERO));
            pane.requestFocus();
        } else {
            walker = null;
            note.set("");
            Optional.ofNullable(beforeWalking).ifPresent(pane::moveTo);
            beforeWalking = null;
        }
    }

    private void standAt(Vec3 point) {
        Optional.ofNullable(editor.frame())
                .flatMap(frame -> Visitor.near(frame.map(), point))
                .ifPresentOrElse(this::show, () -> {
                    editor.activity().message().set("There is no walkable ground here to walk on");
                    Platform.runLater(() -> walks.set(false));
                });
    }

    private void show(Visitor moved) {
        walker = moved;
        note.set(
                moved.stoppedBy().isEmpty()
                        ? "W, A, S and D walk. Drag with the right button to look. Esc leaves."
                        : "Stopped by " + moved.stoppedBy() + ".");
        pane.moveTo(pane.camera().from(moved.eyes(), AHEAD));
    }
}
