package dev.gipp.editor.state;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.editor.model.Tool;
import dev.gipp.field.Targets;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/**
 * How the project is looked at. None of it is saved or undone.
 *
 * @param floor from 0 upwards, or {@link Slice#ALL_FLOORS}
 * @param layerLimit the last HALOS layer that is painted
 * @param draft what the tool would place, from its first point to the pointer
 * @param measured the ends of the route that is measured
 * @param pin a point that was probed, or that a problem is at
 * @param focus the box that the views were last asked to show
 * @param hover what is under the pointer
 * @param ownColours whether the 3D view shows the level's colours and textures
 * @param hidden the names of the objects that the 3D view leaves out
 */
public record Viewing(
        ObjectProperty<MapView> view,
        ObjectProperty<Integer> floor,
        IntegerProperty layerLimit,
        ObjectProperty<Tool> tool,
        ObjectProperty<Targets.@Nullable Segment> draft,
        ObjectProperty<Targets.@Nullable Segment> measured,
        ObjectProperty<@Nullable Vec3> pin,
        ObjectProperty<@Nullable Bounds> focus,
        StringProperty hover,
        BooleanProperty ownColours,
        ObjectProperty<Set<String>> hidden) {
    static Viewing of(EditorModel model) {
        Viewing viewing = new Viewing(
                new SimpleObjectProperty<>(MapView.WALKABLE),
                new SimpleObjectProperty<>(Slice.ALL_FLOORS),
                new SimpleIntegerProperty(ViewData.ALL_LAYERS),
                new SimpleObjectProperty<>(Tool.SELECT),
                new SimpleObjectProperty<>(),
                new SimpleObjectProperty<>(),
                new SimpleObjectProperty<>(),
                new SimpleObjectProperty<>(),
                new SimpleStringProperty(""),
                new SimpleBooleanProperty(true),
                new SimpleObjectProperty<>(Set.of()));
        viewing.tool.addListener((unused, before, after) -> viewing.draft.set(null));
        model.opened().addListener((unused, before, after) -> {
            viewing.clearMarks();
            viewing.floor.set(Slice.ALL_FLOORS);
            viewing.hidden.set(Set.of());
        });
        return viewing;
    }

    void clearMarks() {
        draft.set(null);
        measured.set(null);
        pin.set(null);
    }

    /** Brings a box into both views, also if it was the last one asked for. */
    public void show(Bounds box) {
        focus.set(null);
        focus.set(box);
    }
}
