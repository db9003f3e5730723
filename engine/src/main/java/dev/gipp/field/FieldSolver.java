package dev.gipp.field;

import dev.gipp.graph.WalkGraph;
import java.util.List;

/** Computes fields. */
public interface FieldSolver {
    /**
     * The field for a plan that is not empty.
     *
     * @param starts if there are any, the solver may stop once it has the ways from these nodes
     */
    Field solve(WalkGraph graph, Plan plan, List<Integer> starts);

    /** About how much memory one of its fields takes. */
    default int bytesPerTile() {
        return 5;
    }
}
