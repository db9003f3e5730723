package dev.gipp.field.opm;

import dev.gipp.field.sweep.Cone;
import dev.gipp.field.sweep.Sweeper;
import dev.gipp.graph.Runs;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Each tile's best distance so far, and the cone that gives it. */
final class TileDistances {
    /** From this many tiles on, a row is worth a pass of its own. */
    private static final int WIDE = 16;

    /** For each node, the index of its cone, or -1. */
    final int[] parents;

    private final float[] distances;
    private final Runs runs;
    private final Sweeper sweeper;

    /** Each column's X, and room for a row's distances. */
    private final double[] columns;

    private final double[] row;

    // The cone that is being swept, where the inner loops can reach it quickly.
    private int index;
    private boolean isPoint;
    private double apexX;
    private double apexZ;
    private double rest;

    TileDistances(Runs runs, Sweeper sweeper) {
        this.runs = runs;
        this.sweeper = sweeper;
        columns = IntStream.range(0, runs.graph().map().grid().width())
                .asDoubleStream()
                .toArray();
        row = new double[columns.length];
        distances = new float[runs.graph().size()];
        parents = new int[distances.length];
        Arrays.fill(distances, Float.POSITIVE_INFINITY);
        Arrays.fill(parents, -1);
    }

    /** Names the cone that the sweeper takes next. */
    void use(Cone cone, int coneIndex) {
        index = coneIndex;
        isPoint = cone.apex().isPoint();
        apexX = cone.apex().from().x();
        apexZ = cone.apex().from().z();
        rest = cone.distance();
    }

    /** Whether every ray through the tile is longer than a known way, which takes a lead of one tile at its centre. */
    boolean hasLost(int run, int x) {
        float known = distances[runs.node(run, x)];
        return known < Float.POSITIVE_INFINITY
                && sweeper.distanceTo(x + 0.5, runs.row(run) + 0.5) > known * (1 + 1e-6) + 1;
    }

    void cover(int run, int firstX, int lastX) {
        double z = runs.row(run) + 0.5;
        int first = runs.node(run, firstX);
        int end = first + lastX - firstX + 1;
        if (!isPoint) {
            for (int node = first; node < end; node++) {
                improve(node, (float) sweeper.distanceTo(firstX + node - first + 0.5, z));
            }
            return;
        }
        double offsetX = 0.5 - apexX;
        double dzSquared = (z - apexZ) * (z - apexZ);
        if (end - first >= WIDE) {
            fillRow(firstX, lastX + 1, offsetX, dzSquared);
            for (int x = firstX; x <= lastX; x++) {
                improve(first - firstX + x, (float) row[x]);
            }
            return;
        }
        double x = firstX;
        for (int node = first; node < end; node++, x++) {
            improve(node, (float) (rest + Math.sqrt((x + offsetX) * (x + offsetX) + dzSquared)));
        }
    }

    /** A loop with no branch, in which the processor takes several roots at once. */
    private void fillRow(int from, int end, double offsetX, double dzSquared) {
        double[] xs = columns;
        double[] into = row;
        double onward = rest;
        for (int x = from; x < end; x++) {
            into[x] = onward + Math.sqrt((xs[x] + offsetX) * (xs[x] + offsetX) + dzSquared);
        }
    }

    private void improve(int node, float distance) {
        if (distance < distances[node]) {
            distances[node] = distance;
            parents[node] = index;
        }
    }
}
