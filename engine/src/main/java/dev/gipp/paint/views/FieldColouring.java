package dev.gipp.paint.views;

import dev.gipp.field.Field;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Grid;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A view of a field: it colours the tiles that have a way to a goal, and marks the goals in white. */
abstract class FieldColouring implements Colouring {
    private static final WeakCache<Field, Double> FARTHEST = new WeakCache<>();

    /** A goal's mark has about this share of the map's side for its radius, so that it shows on a map of any size. */
    private static final double MARK_SHARE = 1.0 / 120;

    /** A dark ring out to this many radii sets the mark off from the pale ground round it. */
    private static final double RING = 1.3;

    private final Field field;
    private final WalkGraph graph;
    private final double markRadius;

    FieldColouring(Field field) {
        this.field = field;
        this.graph = field.graph();
        Grid grid = graph.map().grid();
        this.markRadius = grid.cell() * Math.max(0.75, MARK_SHARE * Math.max(grid.width(), grid.depth()));
    }

    /** The colour of a node that has a way, of this many metres. */
    abstract int colourOnTheWay(int node, double distance);

    @Override
    public final int colour(int x, int z, int rank) {
        int node = graph.node(x, z, rank);
        if (node < 0) {
            return Palette.BLOCKED;
        }
        double distance = field.distance(node);
        if (distance == Double.POSITIVE_INFINITY) {
            return Palette.NO_WAY;
        }
        if (distance < RING * markRadius && marksGoals()) {
            return distance < markRadius ? Palette.GOAL : Palette.SHADOW;
        }
        return colourOnTheWay(node, distance);
    }

    /** No way leads from stranded ground to a goal. */
    @Override
    public final boolean mutesStrandedGround() {
        return true;
    }

    boolean marksGoals() {
        return true;
    }

    /** A legend of the view's own entries, and then those that all views of a field share. */
    final Legend legendOf(String title, Legend.@Nullable Scale scale, List<Legend.Entry> own) {
        List<Legend.Entry> entries = new ArrayList<>(own);
        entries.addAll(
                List.of(new Legend.Entry(Palette.GOAL, "At a goal"), Palette.NO_WAY_ENTRY, Palette.BLOCKED_ENTRY));
        return new Legend(title, scale, entries);
    }

    /** The longest way in a field, in metres; at least one cell. */
    static double farthest(Field field) {
        return FARTHEST.get(
                field,
                () -> IntStream.range(0, field.graph().size())
                        .parallel()
                        .mapToDouble(field::distance)
                        .filter(Double::isFinite)
                        .reduce(field.graph().map().grid().cell(), Math::max));
    }
}
