package dev.gipp.timing;

/** What a designer does and then waits for. */
public enum Edit {
    BAKE("Triangles to map, nothing cached"),
    THRESHOLD("A new slope limit to map"),
    RADIUS("A new radius to map"),
    HEIGHT("A new height to map"),
    STEP("A new step to map"),
    MOVE("A 1 m box moved by 1 m to map"),
    HALOS("A new goal to HALOS field"),
    OPM("A new goal to OPM field"),
    MESH("Map to navmesh");

    private final String title;

    Edit(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    boolean needsTriangles() {
        return this != HALOS && this != OPM && this != MESH;
    }
}
