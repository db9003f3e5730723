package dev.gipp.bench;

import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** What moves add to a bake, on every test level with a floor. The arguments are those of {@link Comparison}. */
public final class MoveCost {
    static final Moves MOVES = new Moves(2, 3, 1.2, 1);

    private static final int LEAST_ROUNDS = 3;
    private static final long NANOS_EACH = 2_000_000_000L;

    private MoveCost() {}

    public static void main(String[] args) {
        Path data = Path.of(args[0]);
        Document warmUp = SharedLevels.document(data, "levels/godot_zdm2/zdm2.glb");
        IntStream.range(0, 4).forEach(unused -> leastTimes(warmUp));
        Races races = new Races();
        System.out.println("Level, subject, ms without moves, ms with them, times as long");
        for (String file : SharedLevels.WITH_FLOORS) {
            if (args.length < 2 || file.matches(".*(" + args[1] + ").*")) {
                double[] times = leastTimes(SharedLevels.document(data, file));
                races.add("bake", Path.of(file).getName(1).toString(), times[0], times[1]);
            }
        }
    }

    /** Without moves and with them, in turns, so that both see the same machine. */
    private static double[] leastTimes(Document plain) {
        List<Document> both =
                List.of(plain, plain.withSettings(plain.settings().withAgent(agent -> agent.withMoves(MOVES))));
        double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        long end = System.nanoTime() + NANOS_EACH;
        for (int round = 0; round < 2 * LEAST_ROUNDS || System.nanoTime() - end < 0; round++) {
            try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
                long start = System.nanoTime();
                pipeline.map(both.get(round % 2));
                least[round % 2] = Math.min(least[round % 2], (System.nanoTime() - start) / 1e6);
            }
        }
        return least;
    }
}
