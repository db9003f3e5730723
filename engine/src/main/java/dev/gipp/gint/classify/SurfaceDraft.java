package dev.gipp.gint.classify;

import static java.util.Objects.requireNonNull;

import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Reason;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A chunk's tiles while they are made. Each thread reuses one, which so stays in its cache. */
final class SurfaceDraft {
    private static final ThreadLocal<SurfaceDraft> OF_THREAD = ThreadLocal.withInitial(SurfaceDraft::new);

    private final int[] first = new int[Grid.CHUNK_COLUMNS + 1];
    private float[] heights = new float[0];
    private short[] normals = new short[0];
    private byte[] reasons = new byte[0];
    private float[] stances = new float[0];
    private int[] footings = new int[0];

    /** The part that gives each tile its cost, and the one that is named for it. */
    private int[] pricedParts = new int[0];

    private char[] namedParts = new char[0];
    private int count;

    /** Whether any tile has a headroom to report. */
    private boolean hasLowCeiling;

    /** The parts named for the tiles whose index does not fit a char. */
    private final Map<Integer, Integer> rareParts = new HashMap<>();

    private SurfaceDraft() {}

    /** This thread's own, empty. */
    static SurfaceDraft begin() {
        SurfaceDraft draft = OF_THREAD.get();
        draft.count = 0;
        draft.hasLowCeiling = false;
        draft.rareParts.clear();
        return draft;
    }

    int count() {
        return count;
    }

    void reserve(int more) {
        if (count + more > heights.length) {
            int capacity = 2 * (count + more);
            heights = Arrays.copyOf(heights, capacity);
            normals = Arrays.copyOf(normals, capacity);
            reasons = Arrays.copyOf(reasons, capacity);
            stances = Arrays.copyOf(stances, Surfaces.STANCE * capacity);
            footings = Arrays.copyOf(footings, capacity);
            pricedParts = Arrays.copyOf(pricedParts, capacity);
            namedParts = Arrays.copyOf(namedParts, capacity);
        }
    }

    void endColumn(int column) {
        first[column + 1] = count;
    }

    /** Adds a tile, for which there must be room, and returns it. It must then be made to {@link #stand} or be {@link #block}ed. */
    int add(float height, int normal, int part) {
        int tile = count++;
        heights[tile] = height;
        normals[tile] = (short) normal;
        pricedParts[tile] = part;
        name(tile, part);
        return tile;
    }

    void name(int tile, int part) {
        namedParts[tile] = (char) Math.min(part, NavChunk.MAX_NAMES);
        if (part >= NavChunk.MAX_NAMES) {
            rareParts.put(tile, part);
        }
    }

    void stand(int tile, float foot, float entry, float top, float ceiling, int support, int tread) {
        int at = Surfaces.STANCE * tile;
        reasons[tile] = 0;
        stances[at + Surfaces.FOOT] = foot;
        stances[at + Surfaces.ENTRY] = entry;
        stances[at + Surfaces.TOP] = top;
        stances[at + Surfaces.CEILING] = ceiling;
        footings[tile] = tread << 16 | support;
    }

    /** The headroom, for a low ceiling, is kept in place of the ceiling. */
    void block(int tile, Reason why, float headroom) {
        stand(tile, 0, Float.POSITIVE_INFINITY, 0, headroom, 0, 0);
        reasons[tile] = why.code();
        hasLowCeiling |= why == Reason.LOW_CEILING;
    }

    /** Adds the tiles of an earlier column again. */
    void repeat(int column) {
        int end = first[column + 1];
        reserve(end - first[column]);
        for (int from = first[column]; from < end; from++) {
            int tile = count++;
            heights[tile] = heights[from];
            normals[tile] = normals[from];
            reasons[tile] = reasons[from];
            footings[tile] = footings[from];
            pricedParts[tile] = pricedParts[from];
            namedParts[tile] = namedParts[from];
            System.arraycopy(stances, Surfaces.STANCE * from, stances, Surfaces.STANCE * tile, Surfaces.STANCE);
            if (namedParts[from] == NavChunk.MAX_NAMES) {
                rareParts.put(tile, rareParts.get(from));
            }
        }
    }

    /** Copies the tiles out. The costs, areas and names are those of the chunk's parts. */
    Surfaces finish(float[] partCosts, byte[] partAreas, List<Label> names) {
        Causes.Builder causes = new Causes.Builder();
        for (int tile = 0; tile < count && (hasLowCeiling || !rareParts.isEmpty()); tile++) {
            boolean low = reasons[tile] == Reason.LOW_CEILING.code();
            if (low || namedParts[tile] == NavChunk.MAX_NAMES) {
                causes.add(
                        tile,
                        low ? stances[Surfaces.STANCE * tile + Surfaces.CEILING] : 0,
                        names.get(
                                namedParts[tile] == NavChunk.MAX_NAMES
                                        ? requireNonNull(rareParts.get(tile))
                                        : namedParts[tile]));
            }
        }
        boolean priced = IntStream.range(0, partCosts.length).anyMatch(part -> partCosts[part] != 1);
        float[] costs = new float[priced ? count : 0];
        for (int tile = 0; tile < costs.length; tile++) {
            costs[tile] = partCosts[pricedParts[tile]];
        }
        boolean named = IntStream.range(0, partAreas.length).anyMatch(part -> partAreas[part] != 0);
        byte[] marks = new byte[named ? count : 0];
        for (int tile = 0; tile < marks.length; tile++) {
            marks[tile] = partAreas[pricedParts[tile]];
        }
        return new Surfaces(
                new NavChunk.Ground(
                        NavChunk.keep(first),
                        Arrays.copyOf(heights, count),
                        Arrays.copyOf(normals, count),
                        costs,
                        marks,
                        Arrays.copyOf(namedParts, count),
                        names),
                Arrays.copyOf(reasons, count),
                causes.over(Causes.NONE),
                Arrays.copyOf(stances, Surfaces.STANCE * count),
                Arrays.copyOf(footings, count));
    }
}
