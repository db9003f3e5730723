package dev.gipp.editor.markup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.MarkupKind;
import dev.gipp.document.Project;
import dev.gipp.gint.classify.Volume;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the editor places and draws one kind of markup. */
public abstract class MarkupTool<T> {
    /** The outliner's headings. */
    public enum Group {
        GOALS,
        AGENTS,
        MARKUP,
        RULES
    }

    /**
     * What the window says of it.
     *
     * @param noun what one item is called
     * @param title the tool's name
     * @param key the letter that chooses the tool; empty for the rarer ones
     * @param layer a higher one is drawn over a lower
     */
    public record Listing(String noun, String title, String key, String hint, Group group, int layer) {}

    /** A button among an item's fields. */
    public record Action<T>(String name, UnaryOperator<T> change) {}

    private final MarkupKind<T> kind;
    private final Listing listing;

    MarkupTool(MarkupKind<T> kind, Listing listing) {
        this.kind = kind;
        this.listing = listing;
    }

    public final MarkupKind<T> kind() {
        return kind;
    }

    public final Listing listing() {
        return listing;
    }

    /** Whether it takes two points rather than one. */
    public final boolean spans() {
        return kind.shape() == MarkupKind.Shape.LINE || drawsABox();
    }

    /** Whether those are the corners of a level box. */
    public final boolean drawsABox() {
        return kind.shape() == MarkupKind.Shape.OUTLINE || kind.shape() == MarkupKind.Shape.START_AND_OUTLINE;
    }

    /** The corners of the box that a drag spans, up to a little above it. */
    static List<Vec3> box(Vec3 from, Vec3 to) {
        Bounds corners = Bounds.between(from, to);
        return List.of(
                corners.min(),
                corners.max().plus(new Vec3(0, Volume.POLYGON_RISE, 0)).rounded(3));
    }

    static void drawPrism(Sketch sketch, Volume volume, String badge, Sketch.Tint tint) {
        sketch.prism(volume.outline(), volume.bounds().max().y(), tint);
        sketch.area(volume.outline(), tint);
        sketch.handles(volume.outline(), tint);
        sketch.badge(Bounds.around(volume.outline()).centre(), badge, tint);
    }

    /** A word or two for the outliner; empty if there is nothing to say. */
    public final String noteOn(Project project, int index) {
        return noteOn(kind.list().in(project).get(index));
    }

    String noteOn(T item) {
        return "";
    }

    /** The project with a new item between two points, which are the same for a click. */
    public Project place(Project project, Vec3 from, Vec3 to) {
        List<Vec3> points = switch (kind.shape()) {
            case BARE_POINT, POINT -> List.of(to);
            case LINE -> List.of(from, to);
            case OUTLINE -> box(from, to);
            case START_AND_OUTLINE ->
                Lists.concat(
                        List.of(project.scenario().agents().stream()
                                .findFirst()
                                .orElse(from.plus(from.minus(to).times(0.5)).rounded(3))),
                        box(from, to));
            case PATH -> Stream.of(from, to).distinct().toList();
        };
        return kind.list().added(project, kind.create().apply(points));
    }

    public List<Action<T>> actions() {
        return List.of();
    }

    /** Adds a point between the last and the first, or beside a lone one. */
    final Action<T> addingAPoint(String name) {
        return new Action<>(name, item -> {
            List<Vec3> points = kind.points().apply(item);
            Vec3 between = points.get(0)
                    .plus(points.get(points.size() - 1))
                    .times(0.5)
                    .plus(new Vec3(points.size() < 3 ? 2 : 0, 0, 0));
            return kind.withPoints().apply(item, Lists.plus(points, between.rounded(3)));
        });
    }

    public final void drawAll(Sketch sketch, Project project) {
        List<T> items = kind.list().in(project);
        IntStream.range(0, items.size()).forEach(index -> draw(sketch, items.get(index), index, project));
    }

    abstract void draw(Sketch sketch, T item, int index, Project project);
}
