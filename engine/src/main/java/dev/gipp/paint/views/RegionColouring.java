package dev.gipp.paint.views;

import dev.gipp.core.Compass;
import dev.gipp.field.opm.OpmField;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Colours ground by its OPM parent: the corner or goal that it heads straight for. */
final class RegionColouring extends FieldColouring {
    private static final WeakCache<OpmField, byte[]> KNOWN = new WeakCache<>();

    private final byte[] categoryOfNode;

    RegionColouring(OpmField field) {
        super(field);
        categoryOfNode = KNOWN.get(field, () -> categories(field));
    }

    private static byte[] categories(OpmField field) {
        WalkGraph graph = field.graph();
        int[] regions = new int[graph.size()];
        graph.forEachNode(node -> regions[node] = regionOf(field, node));
        Patchwork patchwork = new Patchwork(1 + Arrays.stream(regions).max().orElse(0));
        for (int node = 0; node < regions.length; node++) {
            for (int side = Compass.EAST; side <= Compass.SOUTH && regions[node] >= 0; side++) {
                int next = graph.isOpen(node, side) ? regions[graph.neighbour(node, side)] : -1;
                if (next >= 0) {
                    patchwork.touch(regions[node], next);
                }
            }
        }
        byte[] chosen = patchwork.categories();
        byte[] categories = new byte[regions.length];
        graph.forEachNode(node -> categories[node] = regions[node] < 0 ? 0 : chosen[regions[node]]);
        return categories;
    }

    /** The parent's node, or -1. Goals are numbered after the nodes, so that a whole exit line has one region. */
    private static int regionOf(OpmField field, int node) {
        Optional<Place> parent = field.parent(node);
        if (parent.isEmpty()) {
            return -1;
        }
        WalkGraph graph = field.graph();
        double cell = graph.map().grid().cell();
        double leg = parent.get().point().distance(Place.centre(graph, node).point());
        boolean endsThere = Math.abs(field.distance(node) / cell - leg) < GridPoint.MARGIN;
        return endsThere ? graph.size() + field.goal(node) : parent.get().node();
    }

    @Override
    int colourOnTheWay(int node, double distance) {
        return Patchwork.colour(categoryOfNode[node]);
    }

    @Override
    public Legend legend() {
        return legendOf(
                MapView.REGIONS.title(),
                null,
                List.of(new Legend.Entry(Patchwork.colour(0), "Each patch heads for one corner or goal")));
    }
}
