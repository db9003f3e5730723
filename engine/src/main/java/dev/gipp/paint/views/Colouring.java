package dev.gipp.paint.views;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Vec3;
import dev.gipp.field.halos.HalosField;
import dev.gipp.field.opm.OpmField;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.paint.Legend;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Palette;
import dev.gipp.paint.ViewData;
import java.util.List;
import java.util.Optional;

/** Gives each tile its colour in one view, and says what the colours mean. Safe to read from many threads. */
public interface Colouring {
    /** As 0xRRGGBB. It is asked for every pixel, so it allocates nothing. */
    int colour(int x, int z, int rank);

    Legend legend();

    /** Whether it gives stranded ground a muted colour of its own. A picture hatches that ground otherwise. */
    default boolean mutesStrandedGround() {
        return false;
    }

    /**
     * The colour of a tile that new thresholds will give another reason, before the map has been judged again.
     *
     * @param normal as a chunk stores it
     * @param height world metres
     */
    default int foreseen(Reason reason, int normal, double height) {
        return reason == Reason.WALKABLE ? Palette.OPENED : Palette.BLOCKED;
    }

    /** Lines to draw over the colours, in world space, on all floors. */
    default List<List<Vec3>> outlines() {
        return List.of();
    }

    /** Whether the colours of blocked tiles tell more than that they are blocked. */
    default boolean describesBlockedTiles() {
        return false;
    }

    default boolean hasArrows() {
        return false;
    }

    /** The level unit vector of the arrow on a tile, if it has one. */
    default Optional<Vec3> direction(int x, int z, int rank) {
        return Optional.empty();
    }

    /** The view's colouring; if its data is missing, the walkable area under a title that says so. */
    static Colouring of(MapView view, ViewData data) {
        NavMap map = data.map();
        if (!view.needs().isMetBy(data)) {
            return new WalkableColouring(
                    data.playable(), view.title() + " needs " + view.needs().description());
        }
        return switch (view) {
            case WALKABLE -> new WalkableColouring(data.playable(), view.title());
            case REASON -> new ReasonColouring(map);
            case DISTANCE -> new DistanceColouring(requireNonNull(data.field()), /* hasLines= */ true);
            case HEIGHT -> new HeightColouring(map);
            case SLOPE -> new SlopeColouring(map);
            case CLEARANCE -> new ClearanceColouring(map, () -> graphOf(data));
            case COST -> new CostColouring(map);
            case AREAS -> new AreaColouring(map);
            case MEETING, GROUPS -> new FrontColouring(view, data.fronts());
            case ISLANDS -> new IslandColouring(map);
            case FLOORS -> new FloorColouring(map);
            case GOAL -> new GoalColouring(requireNonNull(data.field()));
            case FLOW -> new FlowColouring(requireNonNull(data.field()));
            case LAYERS -> new LayerColouring((HalosField) requireNonNull(data.field()), data.layerLimit());
            case REGIONS -> new RegionColouring((OpmField) requireNonNull(data.field()));
            case TRAFFIC -> new TrafficColouring(requireNonNull(data.traffic()));
            case NAVMESH -> MeshColouring.byPolygon(requireNonNull(data.mesh()), () -> graphOf(data));
            case CLUSTERS ->
                MeshColouring.byCluster(
                        requireNonNull(data.mesh()), () -> graphOf(data), requireNonNull(data.clusterOfPolygon()));
        };
    }

    /** The same for a coarse map that is shown enlarged, on which lines one tile wide would be bars. */
    static Colouring withoutLines(MapView view, ViewData data) {
        return view == MapView.DISTANCE && data.field() != null
                ? new DistanceColouring(data.field(), /* hasLines= */ false)
                : of(view, data);
    }

    /** The deepest layer of a HALOS field; 0 without one. */
    static int layerCount(ViewData data) {
        return data.field() instanceof HalosField halos ? LayerColouring.deepest(halos) : 0;
    }

    /** What is derived from this graph is kept for the map, so it must not be one that obstacles have blocked. */
    private static WalkGraph graphOf(ViewData data) {
        WalkGraph graph =
                data.graph() == null && data.field() != null ? data.field().graph() : data.graph();
        return graph != null && graph.blocked().isEmpty() ? graph : new WalkGraph(data.map());
    }
}
