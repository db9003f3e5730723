package dev.gipp.gint.raster;

import dev.gipp.core.Lazy;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import java.util.BitSet;
import java.util.List;

/**
 * The fragments of one chunk. A column's fragments are consecutive, and sorted by their tops from the highest down. A
 * column that is the same as the one to its west or north shares that one's, as most do in a building.
 */
public final class ColumnChunk {
    static final ColumnChunk EMPTY = new ColumnChunk(new int[2 * Grid.CHUNK_COLUMNS], new int[0], List.of());

    /** Normals are noted in bands of this many bits, about a sixth of a degree at 45°. */
    private static final int BAND_BITS = 6;

    private final int[] spans;
    private final int[] words;
    private final List<Part> parts;
    private final List<Label> names;
    private final Lazy<Summary> summary = new Lazy<>(this::summarise);

    /** What a change of thresholds is tested against, to pass over a chunk that it cannot alter. */
    private record Summary(BitSet normalBands, float lowest, float highest) {}

    /** The spans are each column's first fragment, and one past its last. */
    ColumnChunk(int[] spans, int[] words, List<Part> parts) {
        this.spans = spans;
        this.words = words;
        this.parts = parts;
        this.names = parts.stream()
                .map(part -> new Label(part.object().name(), part.material()))
                .toList();
    }

    public boolean isEmpty() {
        return words.length == 0;
    }

    public int first(int column) {
        return spans[2 * column];
    }

    public int end(int column) {
        return spans[2 * column + 1];
    }

    public float low(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.LOW]);
    }

    public float high(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.HIGH]);
    }

    public float centre(int fragment) {
        return Float.intBitsToFloat(words[Fragment.WORDS * fragment + Fragment.CENTRE]);
    }

    public int normal(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.SHAPE] >> 16;
    }

    /** Its height as a ceiling. A sloping one counts at the centre, as the floor under it does. */
    public float underside(int fragment) {
        return Math.abs(normal(fragment)) >= NavChunk.NORMAL_UNIT / 2 ? centre(fragment) : low(fragment);
    }

    public int mask(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.SHAPE] & Fragment.FULL_MASK;
    }

    /** Whether the fragment has all of these flags. */
    public boolean has(int fragment, int flags) {
        return (words[Fragment.WORDS * fragment + Fragment.TAG] & flags) == flags;
    }

    public int partIndex(int fragment) {
        return words[Fragment.WORDS * fragment + Fragment.TAG] >>> Fragment.PART_SHIFT;
    }

    public Label label(int fragment) {
        return names.get(partIndex(fragment));
    }

    /** The parts that have fragments here. */
    public List<Part> parts() {
        return parts;
    }

    /** The label of each part. */
    public List<Label> names() {
        return names;
    }

    int fragmentCount() {
        return words.length / Fragment.WORDS;
    }

    void copyFragments(int first, int count, int[] into, int place) {
        System.arraycopy(words, Fragment.WORDS * first, into, Fragment.WORDS * place, Fragment.WORDS * count);
    }

    /** Whether a fragment's normal may lie between two limits, in either order. */
    public boolean mayHaveNormalBetween(int one, int other) {
        int next = summary.get().normalBands.nextSetBit(bandOf(Math.min(one, other)));
        return one != other && next >= 0 && next <= bandOf(Math.max(one, other));
    }

    /** Whether a surface's height may lie between two limits, in either order. */
    public boolean mayHaveHeightBetween(float one, float other) {
        return one != other
                && summary.get().lowest <= Math.max(one, other)
                && summary.get().highest >= Math.min(one, other);
    }

    private static int bandOf(int normal) {
        return Math.max(0, normal - Short.MIN_VALUE) >> BAND_BITS;
    }

    private Summary summarise() {
        BitSet bands = new BitSet();
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int fragment = 0; fragment < fragmentCount(); fragment++) {
            bands.set(bandOf(normal(fragment)));
            lowest = Floats.min(lowest, centre(fragment));
            highest = Floats.max(highest, centre(fragment));
        }
        return new Summary(bands, lowest, highest);
    }
}
