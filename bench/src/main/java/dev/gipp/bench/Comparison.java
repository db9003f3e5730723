package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Text;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.Bake;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import dev.gipp.timing.Stopwatch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Races stock Recast on every test level with a floor. The arguments are the folder of test data, and optionally a pattern
 * for the levels' names. The peer runs just before we do on each level, so both see the same machine.
 */
public final class Comparison {
    private static final Stopwatch STOPWATCH = new Stopwatch(0.2, 0.4);
    private static final List<Edit> SETTINGS = List.of(Edit.THRESHOLD, Edit.STEP, Edit.HEIGHT, Edit.RADIUS);

    private Comparison() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[0]);
        Races races = new Races();
        warmUp(SharedLevels.document(data, "levels/godot_zdm2/zdm2.glb"));
        System.out.println("Level, subject, our ms, Recast's ms, times as fast");
        try (RecastPeer recast = new RecastPeer()) {
            for (String file : SharedLevels.WITH_FLOORS) {
                if (args.length < 2 || file.matches(".*(" + args[1] + ").*")) {
                    race(recast, Path.of(file).getName(1).toString(), SharedLevels.document(data, file), races);
                }
            }
        }
        races.printSummary();
    }

    private static void warmUp(Document level) {
        try (EditTimer timer = new EditTimer(level, Backend.CPU, new Stopwatch(1, 0))) {
            List.of(Edit.BAKE, Edit.STEP, Edit.MESH).forEach(timer::time);
        }
    }

    private static void race(RecastPeer recast, String name, Document level, Races races) throws IOException {
        RecastPeer.Times peer;
        List<Edit> altering;
        try (Pipeline pipeline = new Pipeline(Backend.CPU)) {
            Bake bake = pipeline.bakeOf(level);
            peer = recast.time(requireNonNull(bake.survey()).level(), bake.map());
            altering = SETTINGS.stream()
                    .filter(edit -> differ(pipeline.map(level), pipeline.map(level.withRules(edit::applyTo))))
                    .toList();
        }
        try (EditTimer timer = new EditTimer(level, Backend.CPU, STOPWATCH)) {
            races.add("bake", name, timer.time(Edit.BAKE).orElseThrow(), peer.walkable());
            altering.forEach(
                    edit -> races.add(Text.key(edit), name, timer.time(edit).orElseThrow(), peer.walkable()));
            races.add("mesh", name, timer.time(Edit.MESH).orElseThrow(), peer.mesh());
        }
    }

    private static boolean differ(NavMap one, NavMap other) {
        return IntStream.range(0, one.grid().chunkCount())
                .anyMatch(chunk -> !one.chunk(chunk).isSameAs(other.chunk(chunk)));
    }
}
