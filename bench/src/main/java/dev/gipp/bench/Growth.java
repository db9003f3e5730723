package dev.gipp.bench;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.field.Field;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.lang.ref.Reference;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How time and memory grow with the triangles and the tiles. With the argument LARGE, one bake of 4096² tiles and five million triangles. */
public final class Growth {
    private static final int BLOCKS = 14;
    private static final Stopwatch STOPWATCH = new Stopwatch(2, 2);

    /** Milliseconds, and the megabytes that the level and its pipeline hold. A new cost rule redoes every tile, so no threshold costs more. */
    private record Cost(long triangles, int tiles, double bake, double slope, double everyTile, double megabytes) {}

    private Growth() {}

    public static void main(String[] args) {
        if (args.length > 0) {
            bakeLarge();
            return;
        }
        System.out.println("| Triangles | Tiles | Bake, ms | Slope limit, ms | Every tile again, ms | Held, MB |");
        Stream.of(2, 7, 21).forEach(pieces -> print(costOf(() -> Towns.city(Towns.SIDE, BLOCKS, pieces), 0.2)));
        Stream.of(0.316, 0.1).forEach(cell -> print(costOf(() -> Towns.city(Towns.SIDE, BLOCKS, 2), cell)));
        System.out.println("One floor and one field: " + Numbers.fixed(bytesPerTile(), 1) + " bytes a tile");
    }

    private static Document documentOf(Level level, Resolution resolution) {
        return Document.of(new Source.Geometry(level)).withSettings(BakeSettings.DEFAULT.withResolution(resolution));
    }

    private static Cost costOf(Supplier<Level> levels, double cell) {
        long before = Statistics.liveBytes();
        Level level = levels.get();
        Document document = documentOf(level, new Resolution.Cell(cell));
        try (EditTimer timer = new EditTimer(document, Backend.CPU, STOPWATCH);
                Pipeline pipeline = new Pipeline(Backend.CPU)) {
            double megabytes = (Statistics.liveBytes() - before) / 1e6;
            return new Cost(
                    level.triangleCount(),
                    pipeline.map(document).tileCount(),
                    timer.time(Edit.BAKE).orElseThrow(),
                    timer.time(Edit.THRESHOLD).orElseThrow(),
                    STOPWATCH.median(round -> () -> pipeline.map(document.withRules(
                            rules -> rules.withCosts(List.of(new CostRule(new Glob("No object"), 2 + (round % 2))))))),
                    megabytes);
        }
    }

    private static void print(Cost cost) {
        System.out.println("| "
                + String.join(
                        " | ",
                        Numbers.grouped(cost.triangles),
                        Numbers.grouped(cost.tiles),
                        Numbers.fixed(cost.bake, 0),
                        Numbers.fixed(cost.slope, 1),
                        Numbers.fixed(cost.everyTile, 0),
                        Numbers.fixed(cost.megabytes, 0))
                + " |");
    }

    /** The map, its graph and a HALOS field, on open ground, where nearly every tile is walkable and so costs the most. */
    private static double bytesPerTile() {
        Document open = documentOf(Towns.quad(), new Resolution.Tiles(2048)).withGoals(List.of(new Vec3(1, 0, 1)));
        Supplier<Field> solve = () -> {
            try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
                return pipeline.field(open).orElseThrow();
            }
        };
        int tiles = solve.get().graph().map().tileCount();
        long before = Statistics.liveBytes();
        Field field = solve.get();
        try {
            return (double) (Statistics.liveBytes() - before) / tiles;
        } finally {
            Reference.reachabilityFence(field);
        }
    }

    private static void bakeLarge() {
        Level level = Towns.city(409.6, 29, 23);
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            long start = System.nanoTime();
            NavMap map = pipeline.map(documentOf(level, new Resolution.Tiles(4096)));
            System.out.println(Numbers.counted(level.triangleCount(), "triangle") + " into "
                    + map.grid().width() + " x " + map.grid().depth() + " columns in "
                    + Numbers.fixed((System.nanoTime() - start) / 1e9, 1) + " s, holding "
                    + Numbers.grouped(Statistics.liveBytes() >> 20) + " of "
                    + Numbers.grouped(Runtime.getRuntime().maxMemory() >> 20) + " MB");
        }
    }
}
