package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Setting;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file to export, in the format that its extension names.
 *
 * @param profile the one agent profile that it is for, or null for a file for each
 * @param picture for a .png
 * @param godotVersion for a .tres: 4 or 3
 */
public record ExportTarget(Path file, @Nullable String profile, Picture picture, int godotVersion) {
    public static final int NEWEST_GODOT = 4;

    /**
     * What a picture shows.
     *
     * @param floor from 0 upwards, or {@link Slice#ALL_FLOORS}
     * @param legend without one, the picture has one pixel for each column
     */
    public record Picture(MapView view, int floor, boolean legend) {
        public static final Picture DEFAULT = new Picture(MapView.WALKABLE, Slice.ALL_FLOORS, true);

        public Picture {
            InputException.requireRange("floor", Setting.FLOOR, floor, Slice.ALL_FLOORS, Short.MAX_VALUE);
        }
    }

    public ExportTarget {
        ExportFormat.of(file);
        InputException.requireRange("Godot version", Setting.GODOT, godotVersion, 3, NEWEST_GODOT);
        if (godotVersion < NEWEST_GODOT && ExportFormat.of(file) == ExportFormat.GODOT_SCENE) {
            throw new InputException(file + ": A scene is for Godot 4 only. For Godot 3, export a .tres.");
        }
    }

    public static ExportTarget of(Path file) {
        return new ExportTarget(file, null, Picture.DEFAULT, NEWEST_GODOT);
    }

    public ExportFormat format() {
        return ExportFormat.of(file);
    }

    public boolean needsMesh() {
        return format().isMesh()
                || (format() == ExportFormat.PICTURE && picture.view().group() == MapView.Group.MESH);
    }

    public ExportTarget withFile(Path other) {
        return new ExportTarget(other, profile, picture, godotVersion);
    }

    public ExportTarget withPicture(Picture other) {
        return new ExportTarget(file, profile, other, godotVersion);
    }

    public ExportTarget withProfile(@Nullable String other) {
        return new ExportTarget(file, other, picture, godotVersion);
    }

    /**
     * One target for each profile that this is for. The first profile gets the plain name, so that adding another never
     * renames a file that the game loads.
     */
    List<ExportTarget> forEach(Profiles profiles) {
        if (profile != null) {
            return List.of(withProfile(profiles.choosing(profile).active().name()));
        }
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        Set<String> tags = new HashSet<>();
        List<ExportTarget> each = new ArrayList<>();
        for (AgentProfile agent : profiles.all()) {
            String tag = each.isEmpty() ? "" : "-" + agent.fileTag();
            while (!tags.add(tag)) {
                tag += "-" + (each.size() + 1);
            }
            each.add(withFile(file.resolveSibling(name.substring(0, dot) + tag + name.substring(dot)))
                    .withProfile(agent.name()));
        }
        return each;
    }
}
