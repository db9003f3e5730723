package dev.gipp.crowd;

import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import java.util.Arrays;
import java.util.List;

/**
 * The order in which walkers move: each after all near it who have less left to walk, except that whoever is bumped
 * goes at once. The order is settled locally, so that a large crowd is gone through place by place and stays in the cache.
 */
final class Turns {
    /** Looking around needs no order, so it is done on all cores, this many walkers at a time. */
    private static final int BATCH = 256;

    private final Neighbours neighbours = new Neighbours();
    private final IntList[] contacts;
    private final double[] remaining;
    private final boolean[] taken;
    private final IntList waiting = new IntList();
    private final IntList line = new IntList();
    private int inLine;
    private int scanned;

    private int count;

    /** For up to this many walkers. */
    Turns(int capacity) {
        contacts = new IntList[capacity];
        Arrays.setAll(contacts, unused -> new IntList());
        remaining = new double[capacity];
        taken = new boolean[capacity];
    }

    /** Starts a round. Walkers are near each other within this many joint radii and this many metres of height. */
    void start(List<Walker> walkers, double radii, double storey) {
        count = walkers.size();
        inLine = scanned = 0;
        line.clear();

        Arrays.fill(taken, false);
        walkers.forEach(Body::survey);
        double widest =
                walkers.stream().mapToDouble(walker -> walker.radius).max().orElse(0);
        neighbours.index(widest > 0 ? walkers : List.of(), Math.max(1e-3, 2 * radii * widest));
        Parallel.forEach((count + BATCH - 1) / BATCH, batch -> {
            IntList near = new IntList();
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                Walker walker = walkers.get(index);
                walker.lookRoundCorners();
                remaining[index] = walker.remaining();
                neighbours.find(walker.x, walker.z, near);
                contacts[index].clear();
                for (int i = 0; i < near.size() && !walker.isJumping(); i++) {
                    Walker other = walkers.get(near.get(i));
                    if (near.get(i) != index && !other.isJumping() && Math.abs(other.height - walker.height) < storey) {
                        contacts[index].add(near.get(i));
                    }
                }
            }
        });
    }

    /** The walkers near one. */
    IntList contactsOf(int index) {
        return contacts[index];
    }

    /** Whether nobody near it has less left to walk. */
    boolean isFirstInLine(int index) {
        return before(index, true) < 0;
    }

    /** The next walker to move, or -1 when all have. */
    int next() {
        if (inLine < line.size()) {
            return line.get(inLine++);
        }
        while (!waiting.isEmpty() || scanned < count) {
            int candidate = waiting.isEmpty() ? scanned++ : waiting.removeLast();
            int earlier = taken[candidate] ? -1 : before(candidate, false);
            if (earlier >= 0) {
                waiting.add(candidate);
                waiting.add(earlier);
            } else if (!taken[candidate]) {
                taken[candidate] = true;
                return candidate;
            }
        }
        return -1;
    }

    /** Lets a walker go next, if it has not had its turn. */
    void bump(int index) {
        if (!taken[index]) {
            taken[index] = true;
            line.add(index);
        }
    }

    /** A walker near this one that has the right of way over it, or -1. */
    private int before(int index, boolean evenIfTaken) {
        for (int i = 0; i < contacts[index].size(); i++) {
            int other = contacts[index].get(i);
            if ((evenIfTaken || !taken[other])
                    && (remaining[other] < remaining[index]
                            || (remaining[other] == remaining[index] && other < index))) {
                return other;
            }
        }
        return -1;
    }
}
