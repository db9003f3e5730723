package dev.gipp.graph;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A graph as rectangles. A run is a chain of tiles linked from west to east; a portal is an unbroken opening between a
 * run and one in the next row. Every obstacle corner is the end of a portal, on whichever floor.
 */
public final class Runs {
    private final WalkGraph graph;

    /** Each run's first node, then the number of nodes. */
    private final int[] firstNodes;

    private final int[] wests;
    private final int[] rows;

    // For each portal: its ends, and the runs on its two sides. They are numbered by southern run, from west to east.
    private final int[] portalWests;
    private final int[] portalEasts;
    private final int[] northRuns;
    private final int[] southRuns;

    /** For each run, where its northern and its southern portals start in {@link #portals}; then the end. */
    private final int[] listStarts;

    private final int[] portals;

    /** For each end of a portal. */
    private final boolean[] corners;

    public Runs(WalkGraph graph) {
        this.graph = graph;
        IntList starts = new IntList();
        IntList openings = new IntList();
        for (int node = 0; node < graph.size(); node++) {
            int moves = graph.moves(node);
            if ((moves & (1 << Compass.WEST)) == 0) {
                starts.add(node);
            }
            if ((moves & (1 << Compass.NORTH)) != 0) {
                if ((moves & (1 << Compass.NORTH_WEST)) == 0) {
                    openings.add(node);
                }
                if ((moves & (1 << Compass.NORTH_EAST)) == 0) {
                    openings.add(node);
                }
            }
        }
        int runs = starts.size();
        starts.add(graph.size());
        firstNodes = starts.toArray();
        wests = IntStream.range(0, runs).map(run -> graph.x(firstNodes[run])).toArray();
        rows = IntStream.range(0, runs).map(run -> graph.z(firstNodes[run])).toArray();
        int count = openings.size() / 2;
        portalWests =
                IntStream.range(0, count).map(i -> graph.x(openings.get(2 * i))).toArray();
        portalEasts = IntStream.range(0, count)
                .map(i -> graph.x(openings.get(2 * i + 1)) + 1)
                .toArray();
        southRuns =
                IntStream.range(0, count).map(i -> runOf(openings.get(2 * i))).toArray();
        northRuns = IntStream.range(0, count)
                .map(i -> runOf(graph.north(openings.get(2 * i))))
                .toArray();
        listStarts = new int[2 * runs + 1];
        portals = new int[2 * count];
        listPortals();
        corners = new boolean[2 * count];
        for (int end = 0; end < corners.length; end++) {
            corners[end] = passes(northRuns[end >> 1], end) || passes(southRuns[end >> 1], end);
        }
    }

    private void listPortals() {
        for (int portal = 0; portal < portalCount(); portal++) {
            listStarts[2 * southRuns[portal] + 1]++;
            listStarts[2 * northRuns[portal] + 2]++;
        }
        for (int i = 1; i < listStarts.length; i++) {
            listStarts[i] += listStarts[i - 1];
        }
        int[] next = listStarts.clone();
        for (int portal = 0; portal < portalCount(); portal++) {
            portals[next[2 * southRuns[portal]]++] = portal;
            // Where floors overlap, the runs of a row are not in the order of their openings into this one.
            int place = next[2 * northRuns[portal] + 1]++;
            for (;
                    place > listStarts[2 * northRuns[portal] + 1]
                            && portalWests[portals[place - 1]] > portalWests[portal];
                    place--) {
                portals[place] = portals[place - 1];
            }
            portals[place] = portal;
        }
    }

    public WalkGraph graph() {
        return graph;
    }

    public int runOf(int node) {
        int found = Arrays.binarySearch(firstNodes, node);
        return found >= 0 ? found : -found - 2;
    }

    public int west(int run) {
        return wests[run];
    }

    /** One past the run's last column. */
    public int east(int run) {
        return wests[run] + firstNodes[run + 1] - firstNodes[run];
    }

    public int row(int run) {
        return rows[run];
    }

    /** The run's node in a column. */
    public int node(int run, int x) {
        return firstNodes[run] + x - wests[run];
    }

    public int portalCount() {
        return portalWests.length;
    }

    /** Where the run's portals towards a heading start, for {@link #portal}. A heading is -1 for north, 1 for south. */
    private int listStart(int run, int heading) {
        return listStarts[2 * run + (heading > 0 ? 1 : 0)];
    }

    public int listEnd(int run, int heading) {
        return listStarts[2 * run + (heading > 0 ? 2 : 1)];
    }

    /** The first place in that list whose portal reaches as far east as x. */
    public int listFrom(int run, int heading, double x) {
        int low = listStart(run, heading);
        for (int high = listEnd(run, heading); low < high; ) {
            int middle = (low + high) >>> 1;
            if (portalEasts[portals[middle]] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int portal(int place) {
        return portals[place];
    }

    /** The run that lies beyond a portal, for someone with this heading. */
    public int beyond(int portal, int heading) {
        return heading > 0 ? southRuns[portal] : northRuns[portal];
    }

    /** The Z of the line that the portal lies on. */
    public int line(int portal) {
        return rows[southRuns[portal]];
    }

    /** The X of an end, which is {@code 2 * portal} in the west and one more in the east. */
    public int endX(int end) {
        return (end & 1) == 0 ? portalWests[end >> 1] : portalEasts[end >> 1];
    }

    /** Whether a path may bend round this end, which it cannot where a wall runs straight on. */
    public boolean isCorner(int end) {
        return corners[end];
    }

    /** The corner, moved into the open by the margin. */
    public GridPoint roomy(int end) {
        int southwards = (passes(southRuns[end >> 1], end) ? 1 : 0) - (passes(northRuns[end >> 1], end) ? 1 : 0);
        return new GridPoint(
                endX(end) + ((end & 1) == 0 ? 1 : -1) * GridPoint.MARGIN,
                line(end >> 1) + southwards * GridPoint.MARGIN);
    }

    /** The corner, with the tile of the portal's southern side that it is a corner of. */
    public Place place(int end) {
        return new Place(node(southRuns[end >> 1], endX(end) - (end & 1)), new GridPoint(endX(end), line(end >> 1)));
    }

    /** Whether a run at this end's portal goes on past the end. */
    public boolean passes(int run, int end) {
        return (end & 1) == 0 ? west(run) < endX(end) : east(run) > endX(end);
    }
}
