package dev.gipp.route;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A box of the world as a destination, and as a place to pick points in. It works on the rectangles of a lazy mesh. */
record Area(Grid grid, Bounds box) implements Destination {
    /** The part of one tile that lies in the box. */
    private record Patch(GridPoint min, GridPoint max, double height) {
        double size() {
            return (max.x() - min.x()) * (max.z() - min.z());
        }

        GridPoint nearest(double x, double z) {
            return new GridPoint(Numbers.clamp(x, min.x(), max.x()), Numbers.clamp(z, min.z(), max.z()));
        }
    }

    @Override
    public GridPoint nearest(double x, double z) {
        return new GridPoint(
                Numbers.clamp(x, grid.gridX(box.min().x()), grid.gridX(box.max().x())),
                Numbers.clamp(z, grid.gridZ(box.min().z()), grid.gridZ(box.max().z())));
    }

    @Override
    public @Nullable GridPoint endIn(Cell cell, double x, double z) {
        GridPoint from = new GridPoint(x, z);
        return patchesOf((LazyChunk.Rectangle) cell)
                .map(patch -> patch.nearest(x, z))
                .min(Comparator.comparingDouble(from::distance))
                .orElse(null);
    }

    Optional<Vec3> randomPoint(List<LazyChunk.Rectangle> rectangles, Random random) {
        double left = random.nextDouble()
                * rectangles.stream()
                        .flatMap(this::patchesOf)
                        .mapToDouble(Patch::size)
                        .sum();
        for (LazyChunk.Rectangle rectangle : rectangles) {
            for (Patch patch : patchesOf(rectangle).toList()) {
                left -= patch.size();
                if (left < 0) {
                    double x = patch.min.towards(patch.max, random.nextDouble()).x();
                    return Optional.of(new GridPoint(
                                    x,
                                    patch.min
                                            .towards(patch.max, random.nextDouble())
                                            .z())
                            .inWorld(grid, patch.height));
                }
            }
        }
        return Optional.empty();
    }

    private Stream<Patch> patchesOf(LazyChunk.Rectangle rectangle) {
        Rect tiles = rectangle.area.within(grid.under(box));
        return IntStream.range(0, tiles.isEmpty() ? 0 : tiles.width() * tiles.depth())
                .boxed()
                .flatMap(i -> {
                    int x = tiles.minX() + i % tiles.width();
                    int z = tiles.minZ() + i / tiles.width();
                    Patch patch = new Patch(nearest(x, z), nearest(x + 1, z + 1), rectangle.height(x, z));
                    boolean inside = patch.size() > 1e-9
                            && patch.height >= box.min().y() - 1e-3
                            && patch.height <= box.max().y() + 1e-3;
                    return inside ? Stream.of(patch) : Stream.empty();
                });
    }
}
