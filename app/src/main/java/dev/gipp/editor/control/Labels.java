package dev.gipp.editor.control;

import dev.gipp.document.Backend;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Solver;
import dev.gipp.paint.Slice;
import java.util.function.Function;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The words for choices. */
public final class Labels {
    private Labels() {}

    public static String shortly(Solver solver) {
        return switch (solver) {
            case HALOS -> "HALOS";
            case OPM -> "OPM";
            case MESH -> "Navmesh";
            case HNA -> "HNA*";
            case LAZY -> "Lazy";
        };
    }

    public static String inFull(Solver solver) {
        return shortly(solver)
                + switch (solver) {
                    case HALOS -> ": with costs";
                    case OPM -> ": true shortest";
                    case MESH -> ": A*";
                    case HNA -> ": hierarchy";
                    case LAZY -> ": rectangles";
                };
    }

    public static String inFull(Backend backend) {
        return switch (backend) {
            case AUTO -> "Automatic";
            case GL -> "OpenGL";
            case CPU -> "CPU";
        };
    }

    public static String inFull(ObjectOverride.Role role) {
        return switch (role) {
            case DEFAULT -> "Ordinary";
            case WALKABLE -> "Walkable, with a cost";
            case OBSTACLE -> "Obstacle";
            case IGNORED -> "Ignored";
        };
    }

    public static String floor(int floor) {
        return floor == Slice.ALL_FLOORS ? "All floors" : "Floor " + floor;
    }

    /** For the items of a combo box that cannot be typed in. */
    public static <T> StringConverter<T> of(Function<T, String> label) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : label.apply(item);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("The combo box is not editable");
            }
        };
    }
}
