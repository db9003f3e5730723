package dev.gipp.document.preset;

import dev.gipp.document.ExportFormat;
import dev.gipp.document.ExportTarget;

/** What a game is made with, and the exports that it loads. */
public enum GameEngine {
    OWN("Your own engine", "Read it with the reader for your language, from the engines folder.", ExportFormat.NAVPACK),
    GODOT_4("Godot 4", "Save it in your Godot project, and add it to the level's scene.", ExportFormat.GODOT_SCENE),
    GODOT_3("Godot 3", "Give it to a NavigationMeshInstance.", ExportFormat.GODOT),
    UNITY(
            "Unity",
            "Add the package in engines/unity, save the file under Assets, and drag it into the scene.",
            ExportFormat.REBAKE),
    UNREAL("Unreal", "Run engines/unreal/gipp_import.py on it, with the level open.", ExportFormat.REBAKE),
    DETOUR(
            "Recast and Detour",
            "Load it as RecastDemo's navmesh set, or in recast-navigation-js.",
            ExportFormat.DETOUR),
    THREE("three.js", "Make a three-pathfinding zone of its mesh.", ExportFormat.GLB);

    private final String title;
    private final String nextStep;
    private final ExportFormat format;

    GameEngine(String title, String nextStep, ExportFormat format) {
        this.title = title;
        this.nextStep = nextStep;
        this.format = format;
    }

    public String title() {
        return title;
    }

    /** What to do with the file. */
    public String nextStep() {
        return nextStep;
    }

    public ExportFormat format() {
        return format;
    }

    public int godotVersion() {
        return this == GODOT_3 ? 3 : ExportTarget.NEWEST_GODOT;
    }
}
