package dev.gipp.editor.model;

import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.editor.markup.MarkupTool;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a click in a view does. With any tool, a drag on a marker moves it. There is one instance of each. */
public final class Tool {
    public static final Tool SELECT = new Tool(
            "SELECT",
            "Select",
            "Q",
            "Click to select, and drag to move or to select many. Drag with the right button to pan or look, and scroll to zoom.",
            null);
    public static final Tool PROBE =
            new Tool("PROBE", "Probe", "P", "Click anywhere to ask why agents can or cannot walk there.", null);
    public static final Tool MEASURE = new Tool(
            "MEASURE",
            "Measure",
            "M",
            "Drag, or click both ends, to measure the route that the chosen solver finds.",
            null);

    /** Those with a key come first. */
    public static final List<Tool> ALL = Stream.of(
                    Stream.of(SELECT),
                    Stream.of(Kind.values()).filter(kind -> kind != Kind.OBJECT).map(Tool::placing),
                    Stream.of(PROBE, MEASURE))
            .flatMap(tools -> tools)
            .sorted(Comparator.comparing(tool -> tool.key.isEmpty()))
            .toList();

    private final String name;
    private final String title;
    private final String key;
    private final String hint;
    private final @Nullable Kind placed;

    private Tool(String name, String title, String key, String hint, @Nullable Kind placed) {
        this.name = name;
        this.title = title;
        this.key = key;
        this.hint = hint;
        this.placed = placed;
    }

    private static Tool placing(Kind kind) {
        MarkupTool.Listing listing = kind.tool().listing();
        return new Tool(kind.name(), listing.title(), listing.key(), listing.hint(), kind);
    }

    public static Tool named(String name) {
        return ALL.stream().filter(tool -> tool.name.equals(name)).findFirst().orElseThrow();
    }

    /** By which a layout refers to it. */
    public String name() {
        return name;
    }

    public String title() {
        return title;
    }

    public String hint() {
        return hint;
    }

    /** The letter that chooses it; the rarer tools have none. */
    public Optional<String> key() {
        return Optional.of(key).filter(letter -> !letter.isEmpty());
    }

    /** Whether it takes two points rather than one. */
    public boolean spans() {
        return placed == null ? this == MEASURE : placed.tool().spans();
    }

    /** Whether those are the corners of a level box. */
    public boolean drawsABox() {
        return placed != null && placed.tool().drawsABox();
    }

    public boolean places() {
        return placed != null;
    }

    /** The project with this tool's item between two points, which are the same for a click. */
    public Project place(Project project, Vec3 from, Vec3 to) {
        return placed == null ? project : placed.tool().place(project, from, to);
    }
}
