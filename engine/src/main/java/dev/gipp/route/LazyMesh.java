package dev.gipp.route;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import dev.gipp.mesh.CellGraph;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Spot;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rectangles in chunks, after Supernauts. A chunk is <i>empty</i> until a query reaches it, <i>built</i> once it has its
 * rectangles, and <i>connected</i> once those have their portals. For one thread.
 */
final class LazyMesh implements CellGraph {
    private NavMap map;
    private @Nullable LazyChunk[] chunks;
    private double cheapest;

    /** Tiles that are shut although the map has them walkable, by their ids. */
    private BitSet shut = new BitSet();

    private final IntList freeIds = new IntList();
    private int ids;

    LazyMesh(NavMap map) {
        this.map = map;
        this.chunks = new LazyChunk[map.grid().chunkCount()];
        this.cheapest = map.cheapestCost();
    }

    @Override
    public NavMap map() {
        return map;
    }

    @Override
    public double cheapest() {
        return cheapest;
    }

    int builtChunks() {
        return (int) Arrays.stream(chunks).filter(Objects::nonNull).count();
    }

    /** Goes over to another map, and drops the chunks in which it differs. */
    void update(NavMap other) {
        boolean comparable =
                other.grid().equals(map.grid()) && other.offMeshLinks().equals(map.offMeshLinks()) && shut.isEmpty();
        for (int index = 0; index < chunks.length; index++) {
            if (!comparable || !other.chunk(index).equals(map.chunk(index))) {
                drop(index);
            }
        }
        chunks = comparable ? chunks : new LazyChunk[other.grid().chunkCount()];
        shut = new BitSet();
        map = other;
        cheapest = other.cheapestCost();
    }

    void setShut(int x, int z, int rank, boolean isShut) {
        shut.set(map.id(x, z, rank), isShut);
        drop(map.grid().chunkOf(x, z));
    }

    /** Empties a chunk. Those that may have portals into it go back to being built. */
    void drop(int index) {
        if (chunks[index] != null) {
            map.grid().forEachChunk(map.grid().chunk(index).grown(1), this::disconnect);
            map.linkIndex()
                    .endingIn(index)
                    .forEach(link -> disconnect(map.grid().chunkUnder(link.from())));
            chunks[index] = null;
        }
    }

    private void disconnect(int index) {
        LazyChunk chunk = chunks[index];
        if (chunk != null) {
            chunk.connected = false;
            for (LazyChunk.Rectangle rectangle : chunk.rectangles) {
                rectangle.portals.forEach(portal -> freeIds.add(portal.id()));
                rectangle.portals.clear();
            }
        }
    }

    boolean isOpen(int x, int z, int rank) {
        return map.isWalkable(x, z, rank) && !shut.get(map.id(x, z, rank));
    }

    LazyChunk built(int index) {
        LazyChunk chunk = chunks[index];
        if (chunk == null) {
            chunk = new LazyChunk(this, index);
            chunks[index] = chunk;
        }
        return chunk;
    }

    private LazyChunk.@Nullable Rectangle at(int x, int z, int rank) {
        return rank < 0 ? null : built(map.grid().chunkOf(x, z)).at(x, z, rank);
    }

    @Override
    public Optional<Cell> locate(Spot spot) {
        return Optional.ofNullable(
                at(spot.tile().x(), spot.tile().z(), spot.tile().rank()));
    }

    void connect(LazyChunk chunk) {
        if (chunk.connected) {
            return;
        }
        chunk.connected = true;
        for (LazyChunk.Rectangle rectangle : chunk.rectangles) {
            IntStream.range(0, Compass.SIDES).forEach(side -> openSide(rectangle, side));
        }
        if (!chunk.rectangles.isEmpty()) {
            Rect any = chunk.rectangles.get(0).area;
            map.linkIndex()
                    .startingIn(map.grid().chunkOf(any.minX(), any.minZ()))
                    .forEach(this::addLink);
        }
    }

    /** Walks along a side with the rectangle on the right, and makes a portal of each stretch that faces one neighbour. */
    private void openSide(LazyChunk.Rectangle own, int side) {
        Rect area = own.area;
        int along = (side + 1) % Compass.SIDES;
        boolean east = side == Compass.EAST || side == Compass.SOUTH;
        boolean south = side == Compass.SOUTH || side == Compass.WEST;
        int length = Compass.dx(side) == 0 ? area.width() : area.depth();
        IntFunction<GridPoint> point = i -> new GridPoint(
                (east ? area.endX() : area.minX()) + i * Compass.dx(along),
                (south ? area.endZ() : area.minZ()) + i * Compass.dz(along));
        LazyChunk.Rectangle facing = null;
        for (int i = 0, start = 0; i <= length; i++) {
            int x = (east ? area.endX() - 1 : area.minX()) + i * Compass.dx(along);
            int z = (south ? area.endZ() - 1 : area.minZ()) + i * Compass.dz(along);
            LazyChunk.Rectangle next = i == length
                    ? null
                    : at(x + Compass.dx(side), z + Compass.dz(side), map.link(x, z, own.rank(x, z), side));
            if (!Objects.equals(next, facing)) {
                if (facing != null) {
                    own.portals.add(Portal.opening(newId(), own, facing, point.apply(start), point.apply(i)));
                }
                facing = next;
                start = i;
            }
        }
    }

    private void addLink(OffMeshLink link) {
        Spot from = new Spot(link.from(), map.surfaceAt(link.from()).orElseThrow());
        Spot to = new Spot(link.to(), map.surfaceAt(link.to()).orElseThrow());
        LazyChunk.Rectangle start =
                at(from.tile().x(), from.tile().z(), from.tile().rank());
        if (start != null) {
            locate(to)
                    .ifPresent(end -> start.portals.add(new Portal(
                            newId(),
                            start,
                            end,
                            GridPoint.of(map.grid(), from),
                            GridPoint.of(map.grid(), to),
                            link.price() / map.grid().cell())));
        }
    }

    private int newId() {
        return freeIds.isEmpty() ? ids++ : freeIds.removeLast();
    }
}
