package dev.gipp.paint.views;

import dev.gipp.field.halos.HalosField;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import java.util.List;
import java.util.stream.IntStream;

/** Colours ground by the number of straight runs in its way, up to a limit that replays how HALOS found them. */
final class LayerColouring extends FieldColouring {
    private static final int LATER = 0x9A9DA0;
    private static final WeakCache<HalosField, Integer> DEEPEST = new WeakCache<>();

    private final HalosField field;
    private final int deepest;
    private final int limit;

    LayerColouring(HalosField field, int limit) {
        super(field);
        this.field = field;
        this.deepest = deepest(field);
        this.limit = Math.min(limit, deepest);
    }

    static int deepest(HalosField field) {
        return DEEPEST.get(
                field,
                () -> IntStream.range(0, field.graph().size()).map(field::layer).reduce(0, Math::max));
    }

    /** Layer 0 is the mark here: a wider one would hide where the first rays start. */
    @Override
    boolean marksGoals() {
        return false;
    }

    @Override
    int colourOnTheWay(int node, double distance) {
        int layer = field.layer(node);
        if (layer < 0 || layer > limit) {
            return LATER;
        }
        return layer == 0 ? Palette.GOAL : Palette.category(layer - 1);
    }

    @Override
    public Legend legend() {
        List<Legend.Entry> entries = Palette.numbered("Layer", 1, limit);
        if (limit < deepest) {
            entries.add(new Legend.Entry(LATER, "Not reached yet"));
        }
        String shown = limit < deepest ? limit + " of " + deepest : "up to " + deepest;
        return legendOf("HALOS layers: straight runs, " + shown, null, entries);
    }
}
