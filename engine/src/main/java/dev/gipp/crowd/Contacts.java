package dev.gipp.crowd;

import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.List;

/** The walkers round one walker, on its own floor. One list serves many walkers in turn, on one thread. */
final class Contacts {
    private final IntList found = new IntList();
    private Walker[] near = new Walker[16];
    private int count;

    /** Walkers whose heights differ by the storey, in cells, do not meet. */
    void gather(Walker walker, Neighbours neighbours, List<Walker> all, double storey) {
        count = 0;
        if (walker.radius == 0) {
            return;
        }
        neighbours.find(walker.atX, walker.atZ, found);
        if (near.length < found.size()) {
            near = Arrays.copyOf(near, 2 * found.size());
        }
        for (int i = 0; i < found.size(); i++) {
            Walker other = all.get(found.get(i));
            if (other.id != walker.id && other.radius > 0 && Math.abs(other.atY - walker.atY) < storey) {
                near[count++] = other;
            }
        }
    }

    int size() {
        return count;
    }

    Walker get(int index) {
        return near[index];
    }
}
