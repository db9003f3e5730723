package dev.gipp.check;

import dev.gipp.field.Islands;
import dev.gipp.field.Jump;
import dev.gipp.field.WalkGraph;
import java.util.BitSet;

/** Which islands of a map lead to which, by its links. */
final class Connections {
    private final WalkGraph graph;
    private final Islands islands;

    private final int[] firstNodes;

    Connections(WalkGraph graph) {
        this.graph = graph;
        islands = new Islands(graph);

        firstNodes = new int[islands.count()];
        for (int node = graph.size() - 1; node >= 0; node--) {

            firstNodes[islands.of(node)] = node;
        }
    }

    WalkGraph graph() {
        return graph;
    }

    int count() {
        return islands.count();
    }

    int islandOf(int node) {
        return islands.of(node);
    }

    int anyNodeOf(int island) {
        return firstNodes[island];
    }

    /** Square metres. */
    double area(int island) {
        return islands.size(island)
                * graph.map().grid().cell()
                * graph.map().grid().cell();
    }

    /** These islands, and those from which links lead to them. */
    BitSet leadingTo(BitSet ends) {
        return grown(ends, false);
    }

    /** These islands, and those that links join to them in either direction. */
    BitSet joinedTo(BitSet some) {
        return grown(some, true);
    }

    private BitSet grown(BitSet seeds, boolean bothWays) {
        BitSet found = (BitSet) seeds.clone();
        for (int before = -1; before != found.cardinality(); ) {
            before = found.cardinality();
            for (Jump jump : graph.jumps()) {
                int from = islands.of(jump.from().node());
                int to = islands.of(jump.to().node());
                if (found.get(to) || (bothWays && found.get(from))) {
                    found.set(from);
                    found.set(to);
                }
            }
        }
        return found;
    }
}
