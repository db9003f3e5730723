package dev.gipp.route;

import dev.gipp.core.Profile;
import dev.gipp.core.Vec3;
import dev.gipp.graph.Funnel;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.Place;
import dev.gipp.mesh.Cell;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The portals from a start to an end, both of which may lie just outside their cells. */
public record Corridor(Cell first, GridPoint start, List<Portal> portals, GridPoint end) {
    private static final int REFRACTION_ROUNDS = 3;

    /** Corners nearer than this, in cells, are one. */
    private static final double SAME_CORNER = 2e-3;

    private static final double HEIGHT_TOLERANCE = 0.25;
    private static final double SAMPLE_SPACING = 2;

    /**
     * A corner of the taut line.
     *
     * @param cell how many portals lie before it
     * @param jumped whether it is reached by a link
     */
    public record Corner(GridPoint point, int cell, boolean jumped) {}

    Cell cell(int index) {
        return index == 0 ? first : portals.get(index - 1).to();
    }

    /** The taut line. It bends also where the cost changes, as light does between water and air. */
    public List<Corner> corners() {
        int[] breaks = IntStream.range(0, portals.size())
                .filter(i ->
                        portals.get(i).isLink() || cell(i).cost() != cell(i + 1).cost())
                .toArray();
        List<GridPoint> pins = Arrays.stream(breaks)
                .mapToObj(portals::get)
                .map(portal -> portal.left().towards(portal.right(), 0.5))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int round = 0; round < REFRACTION_ROUNDS; round++) {
            for (int i = 0; i < breaks.length; i++) {
                if (!portals.get(breaks[i]).isLink()) {
                    List<Place> before = stretch(breaks, pins, i);
                    pins.set(
                            i,
                            Refraction.at(
                                    portals.get(breaks[i]),
                                    before.get(before.size() - 2).point(),
                                    cell(breaks[i]).cost(),
                                    stretch(breaks, pins, i + 1).get(1).point(),
                                    cell(breaks[i] + 1).cost()));
                }
            }
        }
        List<Corner> corners = new ArrayList<>(List.of(new Corner(start, 0, false)));
        for (int i = 0; i <= breaks.length; i++) {
            boolean jumped = i > 0 && portals.get(breaks[i - 1]).isLink();
            for (Place place : stretch(breaks, pins, i)) {
                if (jumped || place.point().distance(corners.get(corners.size() - 1).point) > SAME_CORNER) {
                    corners.add(new Corner(place.point(), place.node(), jumped));
                }
                jumped = false;
            }
        }
        Corner last = corners.get(corners.size() - 1);
        if (corners.size() == 1 || end.distance(last.point) > SAME_CORNER) {
            corners.add(new Corner(end, portals.size(), false));
        } else {
            corners.set(corners.size() - 1, new Corner(end, last.cell, last.jumped));
        }
        return corners;
    }

    /** The funnel between two breaks. Its places carry the number of their cell in place of a node. */
    private List<Place> stretch(int[] breaks, List<GridPoint> pins, int index) {
        int from = index == 0 ? 0 : breaks[index - 1] + 1;
        int to = index == breaks.length ? portals.size() : breaks[index];
        GridPoint entry = index == 0
                ? first.nearest(start)
                : portals.get(from - 1).isLink() ? portals.get(from - 1).right() : pins.get(index - 1);
        GridPoint exit = index == breaks.length
                ? cell(to).nearest(end)
                : portals.get(to).isLink() ? portals.get(to).left() : pins.get(index);
        List<Funnel.Portal> openings = new ArrayList<>(to - from);
        for (int i = from; i < to; i++) {
            openings.add(new Funnel.Portal(
                    new Place(i + 1, portals.get(i).left()),
                    new Place(i + 1, portals.get(i).right())));
        }
        return Funnel.pull(new Place(from, entry), openings, new Place(to, exit));
    }

    /** The taut line on the ground, in world space. */
    public PathResult.Found path(Grid grid, int goal) {
        List<Corner> corners = corners();
        List<Vec3> points = new ArrayList<>(List.of(start.inWorld(grid, first.heightAt(first.nearest(start)))));
        List<Integer> links = new ArrayList<>();
        double cost = 0;
        for (int i = 1; i < corners.size(); i++) {
            Corner from = corners.get(i - 1);
            Corner to = corners.get(i);
            if (to.jumped) {
                links.add(points.size() - 1);
                points.add(to.point.inWorld(grid, cell(to.cell).heightAt(to.point)));
                cost += portals.get(to.cell - 1).linkCost();
            } else {
                List<Profile.Sample> samples = heightsAlong(from, to);
                Arrays.stream(Profile.thin(samples))
                        .mapToObj(samples::get)
                        .forEach(sample -> points.add(
                                from.point.towards(to.point, sample.along()).inWorld(grid, sample.height())));
                cost += cell(to.cell).cost() * from.point.distance(to.point);
            }
        }
        return new PathResult.Found(points, cost * grid.cell(), goal, links);
    }

    private List<Profile.Sample> heightsAlong(Corner from, Corner to) {
        int steps = 1 + (int) (from.point.distance(to.point) / SAMPLE_SPACING);
        List<Profile.Sample> samples = new ArrayList<>();
        int index = from.cell;
        for (int step = 0; step <= steps; step++) {
            GridPoint point = from.point.towards(to.point, (double) step / steps);
            // A line that runs along a portal is on neither side of it, and stays in its cell for as long as that holds
            // it.
            while (index < to.cell
                    && (step == steps
                            || portals.get(index).isLink()
                            || (portals.get(index)
                                                    .left()
                                                    .side(portals.get(index).right(), point)
                                            <= 0
                                    && cell(index).nearest(point).distance(point) > SAME_CORNER))) {
                index++;
            }
            samples.add(new Profile.Sample(
                    (double) step / steps, cell(index).heightAt(cell(index).nearest(point)), HEIGHT_TOLERANCE));
        }
        return samples;
    }
}
