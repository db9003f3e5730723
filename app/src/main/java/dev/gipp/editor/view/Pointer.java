package dev.gipp.editor.view;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.editor.model.Board;
import dev.gipp.editor.model.Handle;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.model.Move;
import dev.gipp.editor.model.Tool;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.EditorModel;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Viewing;
import dev.gipp.field.Targets;
import dev.gipp.navmap.NavMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** What the primary button does in a view: selects, moves, or uses the tool. */
final class Pointer {
    private static final double GRAB_PIXELS = 11;

    private final Editor editor;
    private final EditorModel model;
    private final Viewing viewing;
    private final ObjectProperty<@Nullable Rectangle2D> box = new SimpleObjectProperty<>();
    private Point2D pressedAt = Point2D.ZERO;
    private @Nullable Move move;

    /** As the drag last left it. A move starts from a whole project, so it would wipe out what has changed since. */
    private @Nullable Board left;

    /** From the pointer to the held handle, so that this does not jump when it is grabbed off centre. */
    private Point2D grip = Point2D.ZERO;

    /** Whether the held handle was out of sight, as under a bridge, and so keeps to its own floor. */
    private boolean heldHidden;

    /** Whether this press began the tool's draft, rather than being the click that ends it. */
    private boolean beganDraft;

    private Vec3 heldAt = Vec3.ZERO;

    /** The frame that the drag began on. A goal that crosses a roof makes that playable, which then hides the room. */
    private @Nullable Depiction heldOver;

    Pointer(Editor editor) {
        this.editor = editor;
        this.model = editor.model();
        this.viewing = editor.viewing();
    }

    ObjectProperty<@Nullable Rectangle2D> box() {
        return box;
    }

    /** An object has a handle only once it is selected, so that no drag moves the level by accident. */
    Optional<Handle> handleAt(Projection view, Point2D place) {
        Tool tool = viewing.tool().get();
        if (viewing.draft().get() != null || tool == Tool.PROBE || tool == Tool.MEASURE) {
            return Optional.empty();
        }
        ToDoubleFunction<Handle> distance =
                handle -> view.toScreen(handle.at()).map(place::distance).orElse(Double.POSITIVE_INFINITY);
        List<Item> items = new ArrayList<>(editor.board().placedItems());
        model.selection().getValue().stream()
                .filter(item -> item.kind() == Kind.OBJECT)
                .forEach(items::add);
        // Of two in one place, the one that is drawn on top.
        Collections.reverse(items);
        return items.stream()
                .flatMap(item -> Handle.of(editor.board(), item).stream())
                .filter(handle -> distance.applyAsDouble(handle) <= GRAB_PIXELS)
                .min(Comparator.comparingDouble(distance));
    }

    /** The marker at a place, or else the level's object. */
    Optional<Item> itemAt(Projection view, Point2D place) {
        return handleAt(view, place)
                .map(Handle::item)
                .or(() -> view.surfaceAt(place)
                        .flatMap(surface -> editor.board().objectAt(surface.object(), surface.point())));
    }

    void press(Projection view, Point2D place, boolean adds) {
        pressedAt = place;
        Handle handle = handleAt(view, place).orElse(null);
        move = null;
        beganDraft = false;
        if (handle != null) {
            if (adds || !model.selection().getValue().contains(handle.item())) {
                choose(List.of(handle.item()), adds);
            }
            move = new Move(editor.board(), handle, model.selection().getValue());
            left = editor.board();
            grip = view.toScreen(handle.at()).orElse(place).subtract(place);
            heldHidden = view.hides(handle.at());
            heldAt = handle.at();
            heldOver = editor.shown();
        } else if (viewing.tool().get() != Tool.SELECT && viewing.draft().get() == null) {
            groundAt(view, place).ifPresent(point -> {
                viewing.draft().set(new Targets.Segment(point, point));
                beganDraft = true;
            });
            if (!beganDraft) {
                editor.activity().message().set("There is no ground there");
            }
        }
    }

    void drag(Projection view, Point2D place) {
        Move held = move;
        Frame frame = editor.frame();
        if (held != null && frame != null) {
            if (editor.board().equals(left)
                    && held.items().contains(held.handle().item())) {
                targetOf(held.handle(), view, place.add(grip), frame.map()).ifPresent(target -> {
                    heldAt = target;
                    model.edit("Move", unused -> held.to(target, frame.map()));
                    left = editor.board();
                });
            }
        } else if (viewing.tool().get() == Tool.SELECT) {
            box.set(new Rectangle2D(
                    Math.min(place.getX(), pressedAt.getX()),
                    Math.min(place.getY(), pressedAt.getY()),
                    Math.abs(place.getX() - pressedAt.getX()),
                    Math.abs(place.getY() - pressedAt.getY())));
        } else {
            hover(view, place);
        }
    }

    private Optional<Vec3> targetOf(Handle handle, Projection view, Point2D place, NavMap map) {
        Optional<Vec3> level = view.onPlane(place, heldAt.y());
        if (!handle.followsTheGround()) {
            return level;
        }
        return heldHidden
                ? level.map(point -> Move.onGround(point, map))
                : groundAt(heldOver == null ? view : view.showing(heldOver), place)
                        .or(() -> level);
    }

    /** Lets the draft's free end follow the pointer. */
    void hover(Projection view, Point2D place) {
        Targets.Segment draft = viewing.draft().get();
        if (draft != null) {
            // A volume's far corner stays on the floor that it was begun on, even where the pointer is over a wall.
            Optional<Vec3> level = view.onPlane(place, draft.from().y()).map(point -> point.rounded(3));
            (viewing.tool().get().drawsABox() ? level : groundAt(view, place).or(() -> level))
                    .ifPresent(point -> viewing.draft().set(new Targets.Segment(draft.from(), point)));
            if (viewing.tool().get() == Tool.MEASURE) {
                viewing.measured().set(viewing.draft().get());
            }
        }
    }

    void release(Projection view, Point2D place, boolean adds, boolean dragged) {
        Rectangle2D dragBox = box.get();
        Move held = move;
        move = null;
        heldOver = null;
        box.set(null);
        if (held != null) {
            if (!dragged && !adds) {
                choose(List.of(held.handle().item()), false);
            }
        } else if (dragBox != null) {
            List<Item> inside = editor.board().placedItems().stream()
                    .filter(item -> Handle.of(editor.board(), item).stream()
                            .anyMatch(handle -> view.toScreen(handle.at())
                                    .filter(dragBox::contains)
                                    .isPresent()))
                    .toList();
            model.select(adds ? Lists.concat(List.copyOf(model.selection().getValue()), inside) : inside);
        } else if (viewing.tool().get() == Tool.SELECT) {
            choose(itemAt(view, place).stream().toList(), adds);
        } else if (dragged || !beganDraft || !viewing.tool().get().spans()) {
            if (dragged || !beganDraft) {
                hover(view, place);
            }
            useTool();
        }
    }

    private void useTool() {
        Targets.Segment draft = viewing.draft().get();
        Tool tool = viewing.tool().get();
        viewing.draft().set(null);
        if (draft != null && tool == Tool.PROBE) {
            viewing.pin().set(draft.to());
        } else if (draft != null && tool.places()) {
            model.add("Place " + tool.title(), board -> tool.place(board.project(), draft.from(), draft.to()));
        }
    }

    /** With Shift or Ctrl, each item joins the selection or leaves it. */
    private void choose(List<Item> items, boolean toggles) {
        Set<Item> chosen = new HashSet<>(toggles ? model.selection().getValue() : Set.of());
        items.forEach(item -> {
            if (!chosen.remove(item)) {
                chosen.add(item);
            }
        });
        model.select(chosen);
    }

    /** A probe asks about the very point. All else that is aimed at a wall goes to its foot. */
    private Optional<Vec3> groundAt(Projection view, Point2D place) {
        Frame frame = editor.frame();
        boolean exact = frame == null || viewing.tool().get() == Tool.PROBE;
        return view.surfaceAt(place)
                .map(surface -> (exact
                                ? surface.point()
                                : Move.offTheWall(
                                        surface.point(), requireNonNull(frame).map()))
                        .rounded(3));
    }
}
