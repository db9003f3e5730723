package dev.gipp.core;

import java.util.List;

/** Heights along a straight line, thinned to the few that matter. */
public final class Profile {
    /** A height at a distance along the line, and how far the thinned line may pass from it. */
    public record Sample(double along, double height, double tolerance) {}

    private Profile() {}

    /** The indices of the samples to keep, by Douglas and Peucker's method: all but the first, and always the last. */
    public static int[] thin(List<Sample> samples) {
        IntList kept = new IntList();
        IntList ends = new IntList();
        ends.add(samples.size() - 1);
        for (int start = 0; start < samples.size() - 1; ) {
            int worst = farthestOffLine(samples, start, ends.last());
            if (worst < 0) {
                start = ends.removeLast();
                kept.add(start);
            } else {
                ends.add(worst);
            }
        }
        return kept.toArray();
    }

    private static int farthestOffLine(List<Sample> samples, int start, int end) {
        Sample first = samples.get(start);
        Sample last = samples.get(end);
        double slope = (last.height - first.height) / Math.max(1e-9, last.along - first.along);
        int worst = -1;
        double most = 1;
        for (int i = start + 1; i < end; i++) {
            Sample sample = samples.get(i);
            double off =
                    Math.abs(first.height + slope * (sample.along - first.along) - sample.height) / sample.tolerance;
            if (off > most) {
                most = off;
                worst = i;
            }
        }
        return worst;
    }
}
