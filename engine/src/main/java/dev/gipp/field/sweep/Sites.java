package dev.gipp.field.sweep;

import dev.gipp.graph.Runs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbers of the places that a sweep looks out for, by the run that each lies in. */
public final class Sites {
    private final Map<Integer, List<Integer>> byRun = new HashMap<>();

    /** Few runs have a site, and this answers for the others more quickly than the map. */
    private final BitSet runsWithSites = new BitSet();

    /** Site {@code i} lies in the tile of {@code nodes[i]}. */
    public Sites(Runs runs, int[] nodes) {
        for (int site = 0; site < nodes.length; site++) {
            int run = runs.runOf(nodes[site]);
            byRun.computeIfAbsent(run, unused -> new ArrayList<>()).add(site);
            runsWithSites.set(run);
        }
    }

    public List<Integer> in(int run) {
        return runsWithSites.get(run) ? byRun.getOrDefault(run, List.of()) : List.of();
    }
}
