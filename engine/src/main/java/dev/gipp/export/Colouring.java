package dev.gipp.export;

import dev.gipp.core.Numbers;
import dev.gipp.field.Field;
import dev.gipp.field.halos.HalosField;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each tile its colour in one view, and says what the colours mean. */
abstract class Colouring {
    private static final Legend.Entry BLOCKED = new Legend.Entry(Palette.BLOCKED, "Blocked");
    private static final Legend.Entry NO_WAY = new Legend.Entry(Palette.NO_WAY, "No way to a goal");

    private static final String NO_GOAL = "There is no goal yet";

    abstract int colour(int x, int z, int rank);

    abstract Legend legend();

    static Colouring of(MapView view, NavMap map, @Nullable Field field) {
        return switch (view) {
            case WALKABLE -> new ByReason(map);
            case HEIGHT -> new ByHeight(map);
            case DISTANCE -> field == null ? new WithoutField(map, NO_GOAL) : new ByDistance(field);
            case LAYERS ->
                field instanceof HalosField halos
                        ? new ByLayer(halos)
                        : new WithoutField(map, field == null ? NO_GOAL : "Only HALOS has layers");
        };
    }

    private static final class ByReason extends Colouring {
        private final NavMap map;
        private final int[] colours = new int[Reason.values().length];
        private final Set<Legend.Entry> entries = new LinkedHashSet<>();
        private final HeightRange range;
        private volatile boolean sawDear;
        private volatile boolean sawCheap;

        ByReason(NavMap map) {
            this.map = map;
            this.range = HeightRange.of(map, 4);
            for (Reason reason : Reason.values()) {
                if (map.count(reason) > 0) {
                    colours[reason.code()] = Palette.of(reason).colour();
                    entries.add(Palette.of(reason));
                }
            }
        }

        @Override
        int colour(int x, int z, int rank) {
            NavChunk chunk = map.chunkAt(x, z);
            int tile = chunk.first(x, z) + rank;
            if (!chunk.isWalkable(tile)) {
                return colours[chunk.reason(tile).code()];
            }
            if (chunk.cost(tile) == 1) {
                return Palette.along(
                        Palette.WALKABLE, range.position(map.grid().origin().y() + chunk.height(tile)));
            }
            if (chunk.cost(tile) > 1) {
                sawDear = true;
                return Palette.DEAR;
            }
            sawCheap = true;
            return Palette.CHEAP;
        }

        @Override
        Legend legend() {
            List<Legend.Entry> all = new ArrayList<>(entries);
            if (sawDear) {
                all.add(1, new Legend.Entry(Palette.DEAR, "Walkable, cost over 1"));
            }
            if (sawCheap) {
                all.add(1, new Legend.Entry(Palette.CHEAP, "Walkable, cost under 1"));
            }
            return new Legend(MapView.WALKABLE.title(), null, all);
        }
    }

    private static final class ByHeight extends Colouring {
        private final NavMap map;
        private final HeightRange range;

        ByHeight(NavMap map) {
            this.map = map;
            this.range = HeightRange.of(map, 0.2);
        }

        @Override
        int colour(int x, int z, int rank) {
            int colour = Palette.along(Palette.LOW_TO_HIGH, range.position(map.height(x, z, rank)));
            return map.isWalkable(x, z, rank) ? colour : Palette.mix(colour, Palette.SHADOW, 0.35);
        }

        @Override
        Legend legend() {
            Legend.Scale scale = new Legend.Scale(
                    Palette.LOW_TO_HIGH, Numbers.fixed(range.low(), 1) + " m", Numbers.fixed(range.high(), 1) + " m");
            int example = Palette.mix(Palette.along(Palette.LOW_TO_HIGH, 0.5), Palette.SHADOW, 0.35);
            return new Legend(
                    MapView.HEIGHT.title(), scale, List.of(new Legend.Entry(example, "Darker where blocked")));
        }
    }

    private static final class ByDistance extends Colouring {
        private final Field field;
        private final double farthest;
        private final double band;

        ByDistance(Field field) {
            this.field = field;
            double cell = field.graph().map().grid().cell();
            farthest = IntStream.range(0, field.graph().size())
                    .mapToDouble(field::distance)
                    .filter(Double::isFinite)
                    .reduce(cell, Math::max);
            double decade = Math.pow(10, Math.floor(Math.log10(farthest / 8)));
            band = decade * (farthest / decade > 40 ? 5 : farthest / decade > 16 ? 2 : 1);
        }

        @Override
        int colour(int x, int z, int rank) {
            int node = field.graph().node(x, z, rank);
            double distance = node < 0 ? Double.POSITIVE_INFINITY : field.distance(node);
            if (Double.isInfinite(distance)) {
                return node < 0 ? Palette.BLOCKED : Palette.NO_WAY;
            }
            // Each band darkens towards its far edge, which draws an isoline that survives any zoom.
            double inBand = distance / band - Math.floor(distance / band);
            return Palette.mix(Palette.along(Palette.NEAR_TO_FAR, distance / farthest), Palette.SHADOW, 0.14 * inBand);
        }

        @Override
        Legend legend() {
            Legend.Scale scale = new Legend.Scale(Palette.NEAR_TO_FAR, "0 m", Numbers.fixed(farthest, 1) + " m");
            return new Legend("Distance, in bands of " + Numbers.plain(band) + " m", scale, List.of(NO_WAY, BLOCKED));
        }
    }

    private static final class ByLayer extends Colouring {
        private final HalosField field;
        private final int deepest;

        ByLayer(HalosField field) {
            this.field = field;
            this.deepest = IntStream.range(0, field.graph().size())
                    .map(field::layer)
                    .max()
                    .orElse(0);
        }

        @Override
        int colour(int x, int z, int rank) {
            int node = field.graph().node(x, z, rank);
            if (node < 0 || field.layer(node) < 0) {
                return node < 0 ? Palette.BLOCKED : Palette.NO_WAY;
            }
            return Palette.CYCLE.get(Math.max(0, field.layer(node) - 1) % Palette.CYCLE.size());
        }

        @Override
        Legend legend() {
            List<Legend.Entry> entries = new ArrayList<>();
            int period = Palette.CYCLE.size();
            for (int layer = 1; layer <= Math.min(deepest, period); layer++) {
                String more = layer + period > deepest
                        ? ""
                        : ", " + (layer + period) + (layer + 2 * period > deepest ? "" : ", …");
                entries.add(new Legend.Entry(Palette.CYCLE.get(layer - 1), layer + more));
            }
            entries.addAll(List.of(NO_WAY, BLOCKED));
            return new Legend("Straight runs, up to " + deepest, null, entries);
        }
    }

    private static final class WithoutField extends Colouring {

        private final NavMap map;

        private final String title;

        WithoutField(NavMap map, String title) {
            this.title = title;
            this.map = map;
        }

        @Override
        int colour(int x, int z, int rank) {
            return map.isWalkable(x, z, rank) ? Palette.NO_WAY : Palette.BLOCKED;
        }

        @Override
        Legend legend() {
            return new Legend(title, null, List.of(NO_WAY, BLOCKED));
        }
    }
}
