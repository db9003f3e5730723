package dev.gipp.export;

/** What a picture of a map shows. */
public enum MapView {
    WALKABLE("Walkable area", false),
    HEIGHT("Height", false),
    DISTANCE("Distance to goal", true),
    LAYERS("HALOS layers", true);

    private final String title;
    private final boolean needsField;

    MapView(String title, boolean needsField) {
        this.title = title;
        this.needsField = needsField;
    }

    public String title() {
        return title;
    }

    /** Whether there is nothing to show without a goal. */
    public boolean needsField() {
        return needsField;
    }
}
