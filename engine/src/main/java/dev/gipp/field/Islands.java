package dev.gipp.field;

import dev.gipp.core.IntList;
import dev.gipp.navmap.Compass;
import java.util.Arrays;

/** The parts of a map within which every tile can be walked to from every other. */
public final class Islands {
    private final int[] islandOfNode;
    private final IntList sizes = new IntList();

    public Islands(WalkGraph graph) {
        islandOfNode = new int[graph.size()];
        Arrays.fill(islandOfNode, -1);
        IntList pending = new IntList();
        for (int seed = 0; seed < islandOfNode.length; seed++) {
            if (islandOfNode[seed] >= 0) {
                continue;
            }
            int island = sizes.size();
            int size = 0;
            islandOfNode[seed] = island;
            pending.add(seed);
            while (!pending.isEmpty()) {
                int node = pending.removeLast();
                size++;
                for (int side = 0; side < Compass.SIDES; side++) {
                    int next = graph.isOpen(node, side) ? graph.neighbour(node, side) : node;
                    if (islandOfNode[next] < 0) {
                        islandOfNode[next] = island;
                        pending.add(next);
                    }
                }
            }
            sizes.add(size);
        }
    }

    public int count() {
        return sizes.size();
    }

    /** How many tiles an island has. */
    public int size(int island) {
        return sizes.get(island);
    }

    /** The node's island, from 0 upwards. */
    public int of(int node) {
        return islandOfNode[node];
    }
}
