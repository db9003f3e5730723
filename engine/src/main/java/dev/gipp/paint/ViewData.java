package dev.gipp.paint;

import dev.gipp.core.InputException;
import dev.gipp.crowd.Traffic;
import dev.gipp.field.Field;
import dev.gipp.field.Front;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that views are painted from. A part that was made from another map counts as missing, as the traffic does once
 * the level is edited: its nodes would be the wrong tiles.
 *
 * @param playable what shows through roofs, and is not muted
 * @param graph no view needs it, but some are quicker when they need not build their own
 * @param clusterOfPolygon the HNA* cluster, from 0 upwards, of each index into {@link NavMesh#cells()}
 * @param layerLimit the last HALOS layer that is painted, from 0 upwards, or {@link #ALL_LAYERS}
 */
public record ViewData(
        Playable playable,
        @Nullable WalkGraph graph,
        @Nullable Field field,
        @Nullable Traffic traffic,
        @Nullable NavMesh mesh,
        @Nullable IntUnaryOperator clusterOfPolygon,
        int layerLimit,
        List<Front> fronts) {
    public static final int ALL_LAYERS = Integer.MAX_VALUE;

    public ViewData {
        InputException.requireRange("last layer shown", layerLimit, 0, ALL_LAYERS);
        NavMap map = playable.map();
        graph = graph != null && graph.map().equals(map) ? graph : null;
        field = field != null && field.graph().map().equals(map) ? field : null;
        traffic = traffic != null && traffic.graph().map().equals(map) ? traffic : null;
        mesh = mesh != null && mesh.map().equals(map) ? mesh : null;
        fronts = fronts.stream()
                .filter(front -> front.field().graph().map().equals(map))
                .toList();
    }

    public NavMap map() {
        return playable.map();
    }

    /** With the playable ground found from the map's shape alone. */
    public static ViewData of(NavMap map) {
        return of(Playable.of(map));
    }

    public static ViewData of(Playable playable) {
        return new ViewData(playable, null, null, null, null, null, ALL_LAYERS, List.of());
    }

    public ViewData withGraph(@Nullable WalkGraph other) {
        return new ViewData(playable, other, field, traffic, mesh, clusterOfPolygon, layerLimit, fronts);
    }

    public ViewData withField(@Nullable Field other) {
        return new ViewData(playable, graph, other, traffic, mesh, clusterOfPolygon, layerLimit, fronts);
    }

    public ViewData withTraffic(@Nullable Traffic other) {
        return new ViewData(playable, graph, field, other, mesh, clusterOfPolygon, layerLimit, fronts);
    }

    public ViewData withMesh(@Nullable NavMesh other) {
        return new ViewData(playable, graph, field, traffic, other, clusterOfPolygon, layerLimit, fronts);
    }

    public ViewData withClusters(@Nullable IntUnaryOperator other) {
        return new ViewData(playable, graph, field, traffic, mesh, other, layerLimit, fronts);
    }

    public ViewData withLayerLimit(int other) {
        return new ViewData(playable, graph, field, traffic, mesh, clusterOfPolygon, other, fronts);
    }

    public ViewData withFronts(List<Front> others) {
        return new ViewData(playable, graph, field, traffic, mesh, clusterOfPolygon, layerLimit, others);
    }
}
