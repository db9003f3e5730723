package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What can be exported. A file's extension names its format. */
public enum ExportFormat {
    NAVPACK("navpack", "Compact navmap"),
    NAVMAP("navmap", "Tile map with fields"),
    PICTURE("png", "Picture of a view"),
    DATA_IMAGES("json", "Data images"),
    GLB("glb", "Navmesh as glTF"),
    OBJ("obj", "Navmesh as OBJ"),
    DETOUR("bin", "Detour navmesh set"),
    GODOT("tres", "Godot navmesh"),
    GODOT_SCENE("tscn", "Godot 4 scene"),
    REBAKE("gippnav", "Navmesh for Unity or Unreal");

    private final String extension;
    private final String title;

    ExportFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    public String extension() {
        return extension;
    }

    public String title() {
        return title;
    }

    boolean isMesh() {
        return switch (this) {
            case NAVPACK, NAVMAP, PICTURE, DATA_IMAGES -> false;
            case GLB, OBJ, DETOUR, GODOT, GODOT_SCENE, REBAKE -> true;
        };
    }

    /** Throws an {@link InputException} if the extension names none. */
    static ExportFormat of(Path file) {
        return Stream.of(values())
                .filter(format -> format.extension.equals(InputFiles.extension(file)))
                .findAny()
                .orElseThrow(() -> new InputException(file
                        + ": The extension names no format that can be exported. Use "
                        + Stream.of(values())
                                .map(format -> "." + format.extension)
                                .collect(Collectors.joining(", ")) + "."));
    }
}
