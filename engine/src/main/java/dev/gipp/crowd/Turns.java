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

    private final Neighbours neighbours;
    /** For each batch, the contacts of its walkers one after the other; and for each walker, where its own start and end. */
    private final IntList[] contacts;

    private final int[] spans;
    private final double[] remaining;
    private final boolean[] taken;
    private final IntList waiting = new IntList();
    private final IntList line = new IntList();
    private int inLine;
    private int scanned;

    private int count;

    private final double widest;

    /** For these walkers, or later for some of them. */
    Turns(List<Walker> all) {
        int capacity = all.size();
        widest = all.stream().mapToDouble(walker -> walker.radius).max().orElse(0);
        neighbours = new Neighbours(capacity);
        spans = new int[2 * capacity];
        contacts = new IntList[capacity / BATCH + 1];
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

        for (int index = 0; index < count; index++) {
            Walker walker = walkers.get(index);
            walker.survey();
            neighbours.put(index, walker.x, walker.z);
        }
        neighbours.index(widest > 0 ? count : 0, Math.max(1e-3, 2 * radii * widest));
        Parallel.forEach((count + BATCH - 1) / BATCH, batch -> {
            IntList near = new IntList();
            IntList found = contacts[batch];
            found.clear();
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                Walker walker = walkers.get(index);
                walker.lookRoundCorners();
                remaining[index] = walker.remaining();
                neighbours.find(walker.x, walker.z, near);
                spans[2 * index] = found.size();
                for (int i = 0; i < near.size() && !walker.isJumping(); i++) {
                    Walker other = walkers.get(near.get(i));
                    if (near.get(i) != index && !other.isJumping() && Math.abs(other.height - walker.height) < storey) {
                        found.add(near.get(i));
                    }
                }
                spans[2 * index + 1] = found.size();
            }
        });
    }

    /** Replaces the list's content with the walkers near one. */
    void contactsOf(int index, IntList into) {
        into.clear();
        for (int i = spans[2 * index]; i < spans[2 * index + 1]; i++) {
            into.add(contacts[index / BATCH].get(i));
        }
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
        for (int i = spans[2 * index]; i < spans[2 * index + 1]; i++) {
            int other = contacts[index / BATCH].get(i);
            if ((evenIfTaken || !taken[other])
                    && (remaining[other] < remaining[index]
                            || (remaining[other] == remaining[index] && other < index))) {
                return other;
            }
        }
        return -1;
    }
}
