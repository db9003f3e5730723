package dev.gipp.editor;

/** What a click on the map does. With any tool, a drag moves a marker or the map. */
enum Tool {
    SELECT("Drag a goal or an agent, or right-click to remove it. Drag the map to pan, and scroll to zoom."),
    GOAL("Click the map to place a goal."),
    AGENT("Click the map to place an agent.");

    private final String hint;

    Tool(String hint) {
        this.hint = hint;
    }

    String hint() {
        return hint;
    }
}
