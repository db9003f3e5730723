package dev.gipp.gint.raster;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.IntList;
import dev.gipp.core.Lists;
import dev.gipp.core.Progress;
import dev.gipp.gint.solid.Matter;
import dev.gipp.gint.solid.Solids;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the columns of the last level that it saw, and rasterises only the chunks where the next one differs. */
public final class ColumnCache {
    private final Rasteriser rasteriser;
    private Solids solids = Solids.NONE;
    private Map<Matter, Shape> shapes = Map.of();
    private List<LevelObject> objects = List.of();
    private @Nullable Columns columns;

    /** Kept with their bins, so that an edit beside a large object does not read all its triangles. */
    private final Map<LevelObject, Placement> placements = new HashMap<>();

    public ColumnCache(Rasteriser rasteriser) {
        this.rasteriser = rasteriser;
    }

    /** The columns of these objects. If this throws, the cache is as it was. */
    public Columns update(List<LevelObject> current, Grid grid) {
        Columns earlier = columns != null && columns.grid().equals(grid) ? columns : null;
        if (earlier != null && current.equals(objects)) {
            return earlier;
        }
        ColumnChunk[] chunks = new ColumnChunk[grid.chunkCount()];
        Arrays.setAll(chunks, index -> earlier == null ? ColumnChunk.EMPTY : earlier.chunk(index));
        List<LevelObject> changed = earlier == null ? current : differences(objects, current);
        Progress.begin("Finding solids");
        BakeBudget.check(changed, grid, chunksOf(areasOf(changed, grid), grid).cardinality());
        Solids judged = solids.update(current);
        Map<Matter, Shape> live = new HashMap<>();
        current.forEach(object -> live.computeIfAbsent(
                judged.of(object),
                matter -> Objects.requireNonNullElseGet(shapes.get(matter), () -> new Shape(matter))));
        // An edit can open or close an object that it does not move.
        List<Rect> areas = areasOf(
                Lists.concat(
                        changed,
                        current.stream()
                                .filter(object -> judged.differsFrom(solids, object))
                                .toList()),
                grid);
        RasterJob job = jobFor(
                grid, areas, current, object -> requireNonNull(live.get(judged.of(object))), Set.copyOf(live.values()));

        Progress.begin("Rasterising");
        rasteriser.rasterise(job, chunks);
        solids = judged;
        shapes = live;
        objects = current;
        placements.keySet().retainAll(new HashSet<>(current));
        columns = new Columns(grid, chunks, earlier, areas);
        return columns;
    }

    private static List<Rect> areasOf(List<LevelObject> objects, Grid grid) {
        return objects.stream().map(object -> grid.under(object.bounds())).toList();
    }

    private static BitSet chunksOf(List<Rect> areas, Grid grid) {
        BitSet chunks = new BitSet();
        areas.forEach(area -> grid.forEachChunk(area, chunks::set));
        return chunks;
    }

    /** The objects that left, entered, or changed places in the order, which decides between coincident faces. */
    private static List<LevelObject> differences(List<LevelObject> before, List<LevelObject> after) {
        Map<Boolean, List<LevelObject>> old = splitByPresence(before, after);
        Map<Boolean, List<LevelObject>> fresh = splitByPresence(after, before);
        if (!requireNonNull(old.get(true)).equals(fresh.get(true))) {
            return Stream.concat(before.stream(), after.stream()).toList();
        }
        return Stream.concat(requireNonNull(old.get(false)).stream(), requireNonNull(fresh.get(false)).stream())
                .toList();
    }

    private static Map<Boolean, List<LevelObject>> splitByPresence(List<LevelObject> objects, List<LevelObject> other) {
        Set<LevelObject> present = new HashSet<>(other);
        return objects.stream().collect(Collectors.partitioningBy(present::contains));
    }

    private RasterJob jobFor(
            Grid grid,
            List<Rect> areas,
            List<LevelObject> current,
            Function<LevelObject, Shape> shapeOf,
            Set<Shape> live) {
        BitSet chunks = chunksOf(areas, grid);
        List<Placement> touching = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        IntList firstParts = new IntList();
        BitSet touched = new BitSet();
        for (LevelObject object : current) {
            touched.clear();
            grid.forEachChunk(grid.under(object.bounds()), touched::set);
            if (touched.intersects(chunks)) {
                Shape shape = shapeOf.apply(object);
                touching.add(placements.compute(
                        object,
                        (unused, known) ->
                                known != null && known.isOf(shape, grid) ? known : new Placement(object, shape, grid)));
                firstParts.add(parts.size());
                object.mesh().materialNames().forEach(material -> parts.add(new Part(object, material)));
            }
        }
        return new RasterJob(grid, chunks, areas, touching, parts, firstParts, live);
    }
}
