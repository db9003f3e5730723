package dev.gipp.navmap;

import dev.gipp.core.Bounds;
import dev.gipp.core.Compass;
import dev.gipp.core.Lazy;
import dev.gipp.core.Vec3;
import dev.gipp.navmap.travel.AreaCost;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Every surface of a level, column by column. A walkable tile is linked to at most one walkable tile in each of the
 * four neighbouring columns, and every link has its reverse. Immutable; maps share the chunks that an edit left alone.
 */
public final class NavMap {
    private static final int MOST_SNAPS = 4096;

    private final Grid grid;
    private final Agent agent;
    private final Thresholds thresholds;
    private final NavChunk[] chunks;
    private final int[] firstIds;
    private final List<OffMeshLink> offMeshLinks;
    private final List<AreaCost> areas;
    private final Lazy<LinkIndex> linkIndex = new Lazy<>(() -> new LinkIndex(grid(), offMeshLinks()));
    private final Lazy<Floors> floors;
    private final Lazy<Islands> islands;
    private final Lazy<Boolean> linksTilesNearWalls;

    /** A point far from walkable ground takes long to snap, and each stage asks again. */
    private final Map<Vec3, Optional<Spot>> snaps = new ConcurrentHashMap<>();

    public NavMap(Grid grid, Agent agent, Thresholds thresholds, List<NavChunk> chunks) {
        this.grid = grid;
        this.agent = agent;
        this.thresholds = thresholds;
        this.chunks = chunks.toArray(NavChunk[]::new);
        this.firstIds = new int[chunks.size() + 1];
        for (int i = 0; i < chunks.size(); i++) {
            firstIds[i + 1] = Math.addExact(firstIds[i], chunks.get(i).tileCount());
        }
        this.offMeshLinks = List.of();
        this.areas = List.of();
        this.islands = new Lazy<>(() -> new Islands(grid, this.chunks));
        this.floors = new Lazy<>(() -> Floors.of(this));
        this.linksTilesNearWalls =
                new Lazy<>(() -> Arrays.stream(this.chunks).anyMatch(Obstructions::linksTilesNearWalls));
    }

    private NavMap(NavMap tiles, List<OffMeshLink> offMeshLinks, List<AreaCost> areas) {
        this.areas = List.copyOf(areas);
        this.grid = tiles.grid;
        this.agent = tiles.agent;
        this.thresholds = tiles.thresholds;
        this.chunks = tiles.chunks;
        this.firstIds = tiles.firstIds;
        this.floors = tiles.floors;
        this.islands = tiles.islands;
        this.linksTilesNearWalls = tiles.linksTilesNearWalls;
        this.offMeshLinks = List.copyOf(offMeshLinks);
    }

    /** The same tiles with other links, whose ends must lie on walkable tiles. */
    public NavMap withLinks(List<OffMeshLink> links) {
        return links.equals(offMeshLinks) ? this : new NavMap(this, links, areas);
    }

    /** The same with the names and costs of its areas. */
    public NavMap withAreas(List<AreaCost> others) {
        return others.equals(areas) ? this : new NavMap(this, offMeshLinks, others);
    }

    public List<AreaCost> areas() {
        return areas;
    }

    public Optional<AreaCost> area(int number) {
        return areas.stream().filter(area -> area.number() == number).findFirst();
    }

    public LinkIndex linkIndex() {
        return linkIndex.get();
    }

    /** As in {@link AreaCost#CROUCHED}. */
    public int marks(int x, int z, int rank) {
        NavChunk chunk = chunkAt(x, z);
        return chunk.marks(chunk.first(x, z) + rank);
    }

    public List<OffMeshLink> offMeshLinks() {
        return offMeshLinks;
    }

    public Grid grid() {
        return grid;
    }

    public Agent agent() {
        return agent;
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    public NavChunk chunk(int index) {
        return chunks[index];
    }

    /** The chunk that holds a column of the grid. */
    public NavChunk chunkAt(int x, int z) {
        return chunks[grid.chunkOf(x, z)];
    }

    /** Walkable and blocked tiles together. */
    public int tileCount() {
        return firstIds[chunks.length];
    }

    /** A number below {@link #tileCount()} that no other tile of this map has. */
    public int id(int x, int z, int rank) {
        int chunk = grid.chunkOf(x, z);
        return firstIds[chunk] + chunks[chunk].first(x, z) + rank;
    }

    /** The id of a chunk's first tile; the others follow it. */
    public int firstId(int chunk) {
        return firstIds[chunk];
    }

    /** The number of tiles in a column; none outside the grid. */
    public int ranks(int x, int z) {
        if (!grid.contains(x, z)) {
            return 0;
        }
        NavChunk chunk = chunkAt(x, z);
        return chunk.end(x, z) - chunk.first(x, z);
    }

    public boolean isWalkable(int x, int z, int rank) {
        NavChunk chunk = chunkAt(x, z);
        return chunk.isWalkable(chunk.first(x, z) + rank);
    }

    /** The tile's height in world metres. */
    public double height(int x, int z, int rank) {
        NavChunk chunk = chunkAt(x, z);
        return grid.origin().y() + chunk.height(chunk.first(x, z) + rank);
    }

    /** The rank of the tile that an agent reaches by stepping from this one to a side, or -1. */
    public int link(int x, int z, int rank, int side) {
        NavChunk chunk = chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        int linked = chunk.isWalkable(tile) ? chunk.linkedRank(tile, side) : -1;
        return linked >= 0 && isWalkable(x + Compass.dx(side), z + Compass.dz(side), linked) ? linked : -1;
    }

    public Tile tile(int x, int z, int rank) {
        NavChunk chunk = chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        double normal = (double) chunk.normal(tile) / NavChunk.NORMAL_UNIT;
        return new Tile(
                x,
                z,
                rank,
                height(x, z, rank),
                normal,
                chunk.cost(tile),
                chunk.reason(tile),
                chunk.measure(tile),
                chunk.label(tile));
    }

    /** A column's tiles from the top down; none outside the grid. */
    public List<Tile> column(int x, int z) {
        return IntStream.range(0, ranks(x, z))
                .mapToObj(rank -> tile(x, z, rank))
                .toList();
    }

    /** The rank of the column's tile that is nearest to a world height, or -1 if the column is empty. */
    public int nearestRank(int x, int z, double height) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int rank = ranks(x, z) - 1; rank >= 0; rank--) {
            double distance = Math.abs(height(x, z, rank) - height);
            if (distance < least) {
                least = distance;
                nearest = rank;
            }
        }
        return nearest;
    }

    /** The surface nearest to a point, in the point's own column. */
    public Optional<Tile> surfaceAt(Vec3 point) {
        int x = grid.columnX(point.x());
        int z = grid.columnZ(point.z());
        int rank = nearestRank(x, z, point.y());
        return rank < 0 ? Optional.empty() : Optional.of(tile(x, z, rank));
    }

    public Vec3 centre(Tile tile) {
        return new Vec3(grid.worldX(tile.x() + 0.5), tile.height(), grid.worldZ(tile.z() + 0.5));
    }

    /** The grid's extent, from the lowest tile to the highest. */
    public Bounds bounds() {
        DoubleSummaryStatistics heights = Arrays.stream(chunks)
                .filter(chunk -> chunk.tileCount() > 0)
                .flatMapToDouble(chunk -> DoubleStream.of(chunk.lowest(), chunk.highest()))
                .summaryStatistics();
        boolean any = heights.getCount() > 0;
        return new Bounds(
                grid.origin().plus(new Vec3(0, any ? heights.getMin() : 0, 0)),
                grid.origin()
                        .plus(new Vec3(
                                grid.width() * grid.cell(), any ? heights.getMax() : 0, grid.depth() * grid.cell())));
    }

    /** How many tiles have this reason. */
    public int count(Reason reason) {
        return Arrays.stream(chunks).mapToInt(chunk -> chunk.count(reason)).sum();
    }

    public boolean hasWalkableTile() {
        return Arrays.stream(chunks).anyMatch(NavChunk::hasWalkableTile);
    }

    public int walkableTiles() {
        return count(Reason.WALKABLE);
    }

    /** Square metres, as seen from above. */
    public double walkableArea() {
        return walkableTiles() * grid.cell() * grid.cell();
    }

    /** The least cost of a walkable tile or a link, or 1 if none is cheaper. */
    public double cheapestCost() {
        return walkableCosts().stream()
                .mapToDouble(Float::doubleValue)
                .reduce(Math.min(1, linkIndex().leastCost()), Math::min);
    }

    /** The different costs of walkable tiles, from the least up. */
    public List<Float> walkableCosts() {
        return Arrays.stream(chunks)
                .flatMap(chunk -> chunk.walkableCosts().stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** A bake links the tiles that only the agent's radius blocks. A map that was read from a file has no such links. */
    boolean linksTilesNearWalls() {
        return linksTilesNearWalls.get();
    }

    Optional<Spot> snapped(Vec3 point, Supplier<Optional<Spot>> search) {
        Optional<Spot> spot = Objects.requireNonNullElseGet(snaps.get(point), search);
        if (snaps.size() >= MOST_SNAPS) {
            snaps.clear();
        }
        snaps.put(point, spot);
        return spot;
    }

    public Floors floors() {
        return floors.get();
    }

    public Islands islands() {
        return islands.get();
    }
}
