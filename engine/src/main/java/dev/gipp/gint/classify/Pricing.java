package dev.gipp.gint.classify;

import dev.gipp.gint.raster.ColumnChunk;
import dev.gipp.gint.raster.Fragment;
import dev.gipp.gint.raster.Part;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** The costs of a chunk's fragments. */
final class Pricing {
    private final ColumnChunk fragments;
    private final float[] partCosts;
    private final byte[] partAreas;
    private final BitSet waterParts = new BitSet();
    private boolean hasCosts;

    Pricing(ColumnChunk fragments, List<CostRule> rules, Set<Part> waters) {
        this.fragments = fragments;
        this.partCosts = new float[fragments.parts().size()];
        this.partAreas = new byte[partCosts.length];
        for (int part = 0; part < partCosts.length; part++) {
            partAreas[part] = (byte) CostRule.areaOf(fragments.parts().get(part), rules);
            partCosts[part] = CostRule.costOf(fragments.parts().get(part), rules);
            hasCosts |= isMarked(part);
            waterParts.set(
                    part,
                    partCosts[part] == 0 && waters.contains(fragments.parts().get(part)));
        }
    }

    float[] partCosts() {
        return partCosts;
    }

    byte[] partAreas() {
        return partAreas;
    }

    private boolean isMarked(int part) {
        return partCosts[part] != 1 || partAreas[part] != 0;
    }

    boolean isObstacle(int fragment) {
        return hasCosts && costOf(fragment) == 0;
    }

    /** The blocking water that lies over a fragment with nothing between them, or -1. */
    int waterOver(int columnStart, int fragment) {
        for (int above = fragment - 1; above >= columnStart && !waterParts.isEmpty(); above--) {
            if (fragments.has(above, Fragment.COVERS_CENTRE)) {
                return waterParts.get(fragments.partIndex(above)) ? above : -1;
            }
        }
        return -1;
    }

    /**
     * Of the fragments that make a tile, the one that sets its cost: an obstacle that shows anywhere, else the dearest
     * marked one at the centre.
     */
    int decisive(int from, int to, int ground) {
        int chosen = ground;
        for (int fragment = from; fragment < to && hasCosts; fragment++) {
            float cost = costOf(fragment);
            if (cost == 0 && (fragment == ground || shows(fragment, ground))) {
                return fragment;
            }
            boolean coincides = fragments.has(fragment, Fragment.COVERS_CENTRE)
                    && fragments.centre(fragment) >= fragments.centre(ground) - Fragment.TOLERANCE;
            if (coincides
                    && isMarked(fragments.partIndex(fragment))
                    && (!isMarked(fragments.partIndex(chosen)) || cost > costOf(chosen))) {
                chosen = fragment;
            }
        }
        return chosen;
    }

    private boolean shows(int fragment, int ground) {
        return fragments.high(fragment) >= fragments.centre(ground) - Fragment.TOLERANCE
                && (fragments.high(fragment) >= fragments.high(ground) - Fragment.TOLERANCE
                        || fragments.low(fragment) >= fragments.low(ground) - Fragment.TOLERANCE);
    }

    private float costOf(int fragment) {
        return partCosts[fragments.partIndex(fragment)];
    }
}
