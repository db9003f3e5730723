package dev.gipp.route;

import dev.gipp.core.Compass;
import dev.gipp.core.IntList;
import dev.gipp.core.Numbers;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One chunk's walkable tiles as greedy rectangles. A rectangle follows links, so a whole flight of stairs is one. */
final class LazyChunk {
    /** A rectangle of tiles with one cost. */
    final class Rectangle implements Cell {
        final Rect area;
        final List<Portal> portals = new ArrayList<>();
        private final byte[] ranks;
        private final double cost;

        Rectangle(Rect area, byte[] ranks, double cost) {
            this.area = area;
            this.ranks = ranks;
            this.cost = cost;
        }

        int rank(int x, int z) {
            return Byte.toUnsignedInt(ranks[(z - area.minZ()) * area.width() + x - area.minX()]);
        }

        double height(int x, int z) {
            return mesh.map().height(x, z, rank(x, z));
        }

        @Override
        public List<Portal> portals() {
            mesh.connect(LazyChunk.this);
            return portals;
        }

        @Override
        public double cost() {
            return cost;
        }

        @Override
        public double heightAt(GridPoint point) {
            return height((int) Numbers.clamp(point.x(), area.minX(), area.endX() - 1), (int)
                    Numbers.clamp(point.z(), area.minZ(), area.endZ() - 1));
        }

        @Override
        public GridPoint nearest(GridPoint point) {
            return new GridPoint(
                    Numbers.clamp(point.x(), area.minX(), area.endX()),
                    Numbers.clamp(point.z(), area.minZ(), area.endZ()));
        }
    }

    final List<Rectangle> rectangles = new ArrayList<>();
    boolean connected;

    private final LazyMesh mesh;
    private final NavChunk tiles;
    private final Rect columns;
    private final @Nullable Rectangle[] owners;

    LazyChunk(LazyMesh mesh, int index) {
        this.mesh = mesh;
        this.tiles = mesh.map().chunk(index);
        this.columns = mesh.map().grid().chunk(index);
        this.owners = new Rectangle[tiles.tileCount()];
        for (int z = columns.minZ(); z < columns.endZ(); z++) {
            for (int x = columns.minX(); x < columns.endX(); x++) {
                for (int rank = 0; rank < mesh.map().ranks(x, z); rank++) {
                    if (isFree(x, z, rank, tiles.cost(tiles.first(x, z) + rank))) {
                        grow(x, z, rank);
                    }
                }
            }
        }
    }

    /** The rectangle that holds a tile, if that is open. */
    @Nullable
    Rectangle at(int x, int z, int rank) {
        return owners[tiles.first(x, z) + rank];
    }

    private boolean isFree(int x, int z, int rank, float cost) {
        return rank >= 0
                && columns.contains(x, z)
                && at(x, z, rank) == null
                && tiles.cost(tiles.first(x, z) + rank) == cost
                && mesh.isOpen(x, z, rank);
    }

    /** Goes east as far as it can, then south for as long as whole rows follow. */
    private void grow(int minX, int minZ, int firstRank) {
        NavMap map = mesh.map();
        float cost = tiles.cost(tiles.first(minX, minZ) + firstRank);
        IntList ranks = new IntList();
        for (int rank = firstRank;
                isFree(minX + ranks.size(), minZ, rank, cost);
                rank = map.link(minX + ranks.size() - 1, minZ, rank, Compass.EAST)) {
            ranks.add(rank);
        }
        int width = ranks.size();
        boolean fits = true;
        while (fits) {
            int i = ranks.size() % width;
            int z = minZ + ranks.size() / width;
            int rank = map.link(minX + i, z - 1, ranks.get(ranks.size() - width), Compass.SOUTH);
            fits = isFree(minX + i, z, rank, cost)
                    && (i == 0 || map.link(minX + i, z, rank, Compass.WEST) == ranks.last());
            if (fits) {
                ranks.add(rank);
            }
        }
        int depth = ranks.size() / width;
        byte[] packed = new byte[width * depth];
        Rectangle rectangle = new Rectangle(new Rect(minX, minZ, minX + width, minZ + depth), packed, cost);
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (byte) ranks.get(i);
            owners[tiles.first(minX + i % width, minZ + i / width) + ranks.get(i)] = rectangle;
        }
        rectangles.add(rectangle);
    }
}
