package dev.gipp.field.refraction;

import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import java.util.List;

/** Straightens a line over ground of several costs, as far as the costs allow. */
public final class Refractor {
    private static final int MOST_ROUNDS = 6;

    /** The share of a cost that depends on how a line happens to meet the tiles of a slanted border. */
    private static final double TILE_NOISE = 1e-3;

    /** The share of its cost that a line may give up so as not to zigzag over the tiles of a border. */
    private static final double FOR_JOGS = 1e-3;

    /** A round that gains less than this share of the cost is the last. */
    private static final double WORTHWHILE = 2e-4;

    /** How far along a border to look for a cheaper stair, in edges. */
    private static final int[] STAIR_REACHES = {0, 1, 2, 4};

    private Refractor() {}

    /**
     * A walkable line between the same ends that costs no more, short of its jogs. Each round slides the crossings of the borders, then takes
     * short cuts, which may cross other borders. It is the best line near this one, and need not be the best of all.
     */
    public static List<Place> refract(WalkGraph graph, List<Place> line) {
        PricedLine best = PricedLine.of(graph, line).withSingleBends(0);
        PricedLine current = best;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            PricedLine slid = slide(graph, current, round == 0);
            boolean gained = slid.cost() < best.cost() * (1 - WORTHWHILE);
            if (slid.cost() < best.cost()) {
                best = slid;
            }
            current = slid.withShortCuts();
            if (current.cost() < best.cost() * (1 - TILE_NOISE)) {
                best = current;
            } else if (!gained
                    && (round > 0 || current.corners().size() == slid.corners().size())) {
                break;
            }
        }
        return best.withoutJogs(FOR_JOGS).corners();
    }

    /**
     * Eight directions pick the cheapest stairs of a slanted border, and so may beat a line that bends less. If the slid
     * line must win, it tries the neighbouring stairs too.
     */
    private static PricedLine slide(WalkGraph graph, PricedLine line, boolean mustWin) {
        List<Stretch> stretches = Stretch.of(graph, line.corners());
        if (stretches.size() == 1) {
            return line.corners().size() == 2
                    ? line
                    : PricedLine.of(graph, stretches.get(0).taut(graph));
        }
        Crossings crossings = Crossings.between(graph, stretches);
        PricedLine slid = priced(graph, crossings.line());
        for (int i = 0; mustWin && i < STAIR_REACHES.length && slid.cost() > line.cost() * (1 + 1e-9); i++) {
            PricedLine other = priced(graph, crossings.lineThroughCorners(STAIR_REACHES[i]));
            if (other.cost() < line.cost()) {
                slid = other;
            }
        }
        return slid;
    }

    private static PricedLine priced(WalkGraph graph, List<Place> line) {
        return PricedLine.of(graph, line).withSingleBends(TILE_NOISE);
    }
}
