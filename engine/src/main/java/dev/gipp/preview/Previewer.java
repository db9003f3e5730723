package dev.gipp.preview;

import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Start;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Thresholds;
import dev.gipp.paint.MapView;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.paint.views.Colouring;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows edits on top of an exact picture, in a time that depends on the screen and the edit rather than on the map. For one
 * thread at a time.
 */
public final class Previewer {
    private final MapPicture exact;
    private final MapView view;
    private final Underlay underlay;
    private CoarseGraph ways;

    /** Has the colours that need no field, for the last playable ground. */
    private MapPicture base;

    /** This reads the whole map, apart from what an earlier previewer can lend. */
    public Previewer(MapPicture exact, MapView view, @Nullable Previewer earlier) {
        NavMap map = exact.data().map();
        this.exact = exact;
        this.view = view;
        this.ways = earlier != null && earlier.ways.coarse().fine().equals(map)
                ? earlier.ways
                : new CoarseGraph(
                        new CoarseMap(map, CoarseMap.shiftFor(map), earlier == null ? null : earlier.ways.coarse()));
        this.base = view.needsField() ? unpainted(exact.data().playable()) : exact;
        this.underlay = new Underlay(exact.window(), map.grid().chunkCount());
        underlay.follow(base, ways.coarse());
    }

    /** Whether this was made for that very picture. */
    public boolean follows(MapPicture picture) {
        return exact.equals(picture);
    }

    /** Whether a view can be previewed when the map changes, and not only when the targets do. */
    public static boolean followsTheMap(MapView view) {
        return view.isLocal() || view.needsField();
    }

    /**
     * Shows an edit.
     *
     * @param playable of a map on the exact picture's grid
     * @param thresholds if they are not those of that map, their effect is forecast
     */
    public Preview show(
            Playable playable, Thresholds thresholds, Targets targets, List<Start> starts, FieldSolver solver) {
        NavMap map = playable.map();
        if (!map.equals(ways.coarse().fine())) {
            ways = new CoarseGraph(new CoarseMap(map, ways.coarse().shift(), ways.coarse()));
        }
        if (followsTheMap(view) && !playable.equals(base.data().playable())) {
            base = unpainted(playable);
        }
        underlay.follow(base, ways.coarse());

        Forecast forecast = Forecast.of(map, thresholds);
        WalkGraph graph = ways.graph(forecast);
        Map<Targets, Optional<Field>> fields = new HashMap<>();
        Function<Targets, Optional<Field>> fieldOf = wanted -> fields.computeIfAbsent(
                wanted,
                unused -> Optional.of(ways.plan(wanted))
                        .filter(plan -> !plan.isEmpty())
                        .map(plan -> solver.solve(graph, plan, List.of())));
        Field field = view.needsField() ? fieldOf.apply(targets).orElse(null) : null;
        StandInColouring colouring = new StandInColouring(base, ways.coarse(), forecast, coloursOf(field));
        return new Preview(
                followsTheMap(view)
                        ? new MapPicture(
                                base.data(), colouring, base.slice(), exact.window(), underlay.paint(colouring, map))
                        : exact,
                Start.byGroup(
                        starts,
                        (group, points) -> fieldOf.apply(targets.forGroup(group))
                                .map(own -> ways.paths(own, points))
                                .orElse(Collections.nCopies(points.size(), Preview.NO_WAY))));
    }

    private StandInColouring.@Nullable FieldColours coloursOf(@Nullable Field field) {
        if (field == null || !view.needsField()) {
            return null;
        }
        ViewData data = ViewData.of(field.graph().map())
                .withField(field)
                .withLayerLimit(exact.data().layerLimit());
        return StandInColouring.FieldColours.of(field.graph(), Colouring.withoutLines(view, data));
    }

    private MapPicture unpainted(Playable playable) {
        ViewData data = ViewData.of(playable);
        return new MapPicture(
                data,
                Colouring.of(view, data),
                exact.slice().carriedTo(playable.map()),
                new Window(Rect.NONE, exact.stride()),
                new int[0]);
    }
}
