package dev.gipp.navmap;

import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The islands of a map that players use. All other walkable ground is <i>stranded</i>. Immutable. */
public final class Playable {
    /** Metres. Engines put a start marker at the character's middle or eyes, and designers leave it in the air. */
    private static final double MARKER_DROP = 5;

    /** What the playable ground was found from, the surest first. */
    public enum Basis {
        OWN_POINTS("found from your own points"),
        START_MARKERS("found from the level's start markers"),
        SHAPE("the ground that looks most like a floor");
        private final String description;

        Basis(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    private final NavMap map;
    private final BitSet islands;
    private final BitSet natural;
    private final Basis basis;
    private final int strandedCount;

    private Playable(NavMap map, BitSet islands, BitSet natural, Basis basis) {
        this.natural = natural;
        this.map = map;
        this.islands = islands;
        this.basis = basis;
        this.strandedCount = map.islands().count() - islands.cardinality();
    }

    /** For a map that nothing else is known of. */
    public static Playable of(NavMap map) {
        return of(map, List.of(), List.of());
    }

    /** For a map whose level is not known. */
    public static Playable of(NavMap map, List<Vec3> starts, List<Vec3> goals) {
        return of(map, starts, goals, List.of(), map.grid().all());
    }

    /**
     * What can be reached from the designer's points; failing those, from the level's markers; failing those, from the ground
     * that looks most like a floor. Points that are off the map count for nothing.
     *
     * @param goals ground that leads to one is playable too
     * @param level the columns beyond these hold only a backdrop
     */
    public static Playable of(NavMap map, List<Vec3> starts, List<Vec3> goals, List<Vec3> markers, Rect level) {
        Reachability links = new Reachability(map);
        BitSet seeds = islandsAt(map, starts, point -> Spot.near(map, point).map(Spot::tile));
        BitSet ends = islandsAt(map, goals, point -> Spot.near(map, point).map(Spot::tile));
        // A drop leads from every roof to the goal, which does not make roofs playable.
        seeds.or(new Reachability(map, link -> !link.isGenerated()).leadingTo(ends));
        BitSet natural = islandsAt(map, markers, marker -> groundUnder(map, marker));
        Basis basis = natural.isEmpty() ? Basis.SHAPE : Basis.START_MARKERS;
        if (natural.isEmpty()) {
            map.islands().mostLikeAFloorWithin(level).ifPresent(natural::set);
        }
        BitSet floorsWithAWay = links.leadingTo(ends);
        floorsWithAWay.and(natural);
        seeds.or(floorsWithAWay);
        natural = links.reachedFrom(natural);
        return seeds.isEmpty()
                ? new Playable(map, natural, natural, basis)
                : new Playable(map, links.reachedFrom(seeds), natural, Basis.OWN_POINTS);
    }

    private static BitSet islandsAt(NavMap map, List<Vec3> points, Function<Vec3, Optional<Tile>> snap) {
        BitSet found = new BitSet();
        Parallel.map(points, snap)
                .forEach(snapped ->
                        snapped.ifPresent(tile -> found.set(map.islands().of(tile))));
        return found;
    }

    private static Optional<Tile> groundUnder(NavMap map, Vec3 marker) {
        Vec3 foot = map.column(map.grid().columnX(marker.x()), map.grid().columnZ(marker.z())).stream()
                .filter(tile ->
                        tile.height() <= marker.y() + map.agent().climb() && tile.height() >= marker.y() - MARKER_DROP)
                .findFirst()
                .map(tile -> new Vec3(marker.x(), tile.height(), marker.z()))
                .orElse(marker);
        return Spot.near(map, foot).map(Spot::tile);
    }

    /** These islands, and the stranded ones that have at least this many square metres. */
    public BitSet withStrandedFrom(double area) {
        BitSet kept = islands();
        IntStream.range(0, map.islands().count())
                .filter(island -> map.islands().area(island) >= area - 1e-9)
                .forEach(kept::set);
        return kept;
    }

    /** The same ground in a map that was made from this one's by dropping stranded islands. */
    public Playable in(NavMap rest) {
        return rest.equals(map)
                ? this
                : new Playable(rest, renumbered(islands, rest), renumbered(natural, rest), basis);
    }

    private BitSet renumbered(BitSet some, NavMap rest) {
        BitSet same = new BitSet();
        some.stream()
                .map(island -> rest.islands()
                        .of(rest.surfaceAt(map.islands().placeOn(island)).orElseThrow()))
                .filter(island -> island >= 0)
                .forEach(same::set);
        return same;
    }

    public NavMap map() {
        return map;
    }

    public Basis basis() {
        return basis;
    }

    public BitSet islands() {
        return (BitSet) islands.clone();
    }

    /** False for -1, which stands for a blocked tile. */
    public boolean has(int island) {
        return island >= 0 && islands.get(island);
    }

    /** Whether an island would be playable if the designer had placed nothing. */
    public boolean isNatural(int island) {
        return island >= 0 && natural.get(island);
    }

    public boolean has(Tile tile) {
        return has(map.islands().of(tile));
    }

    public boolean isStranded(int x, int z, int rank) {
        int island = map.islands().of(x, z, rank);
        return island >= 0 && !islands.get(island);
    }

    public int strandedCount() {
        return strandedCount;
    }

    /** Square metres. */
    public double area() {
        return areaOf(islands.stream());
    }

    public double strandedArea() {
        return areaOf(IntStream.range(0, map.islands().count()).filter(island -> !islands.get(island)));
    }

    private double areaOf(IntStream some) {
        return some.mapToLong(island -> map.islands().get(island).tiles()).sum()
                * map.grid().cell()
                * map.grid().cell();
    }

    /** None if nothing is walkable. */
    public Optional<Integer> largestIsland() {
        return islands.stream().boxed().max(Comparator.comparingDouble(map.islands()::area));
    }

    /** A point on its largest island. */
    public Optional<Vec3> place() {
        return largestIsland().map(map.islands()::placeOn);
    }

    /** The columns around it. */
    public Rect columns() {
        return islands.stream()
                .mapToObj(island -> map.islands().get(island).columns())
                .reduce(Rect::union)
                .orElse(Rect.NONE);
    }

    /** Those of one map are equal if they have the same islands, for the same reason. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Playable that
                && map.equals(that.map)
                && islands.equals(that.islands)
                && natural.equals(that.natural)
                && basis == that.basis;
    }

    @Override
    public int hashCode() {
        return Objects.hash(map, islands, natural, basis);
    }
}
