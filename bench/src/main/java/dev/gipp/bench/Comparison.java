package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Source;
import dev.gipp.document.file.Workspace;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.timing.Edit;
import dev.gipp.timing.EditTimer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Prints the comparison with stock Recast, stock Detour and a heap Dijkstra, from one run. The argument is the folder of
 * test data. Each peer runs just before we do on the same level, so both see the same machine.
 */
public final class Comparison {
    private static final List<String> LEVELS = List.of(
            "recast_nav_test/nav_test.obj",
            "recast_undulating/undulating.obj",
            "dive_deathmatch/level.glb",
            "godot_zdm2/zdm2.glb");
    private static final List<String> GRIDS = List.of("Berlin_0_512", "Paris_0_1024", "32room_000", "maze512-32-0");
    /** A shared machine's speed swings from minute to minute, so each side gets the best of its medians. */
    private static final int HEATS = 3;

    private static final List<Edit> OF_LEVELS =
            List.of(Edit.BAKE, Edit.THRESHOLD, Edit.RADIUS, Edit.HEIGHT, Edit.STEP, Edit.MOVE, Edit.MESH);
    private static final List<Edit> OF_GRIDS = List.of(Edit.HALOS, Edit.OPM);

    /** Milliseconds on one level. */
    private record Race(double peer, double ours, double oneThread) {
        Race best(Race other) {
            return new Race(
                    Math.min(peer, other.peer), Math.min(ours, other.ours), Math.min(oneThread, other.oneThread));
        }
    }

    /** For each row of the table, and each file. */
    private final Map<String, Map<Path, Race>> races = new LinkedHashMap<>();

    private Comparison() {}

    public static void main(String[] args) throws IOException {
        Comparison comparison = new Comparison();
        try (RecastPeer recast = new RecastPeer()) {
            for (int heat = 0; heat < HEATS; heat++) {
                for (String level : LEVELS) {
                    comparison.raceRecast(recast, Path.of(args[0], "levels", level));
                }
                for (String grid : GRIDS) {
                    comparison.raceDijkstra(Path.of(args[0], "grids", grid + ".map"));
                }
            }
        }
        System.out.println("Levels: " + LEVELS.stream().map(SharedLevels::name).toList() + "; grids: " + GRIDS);
        System.out.println("| Edit | Ours, ms | Peer, ms | Times as fast | On one thread |");
        comparison.races.forEach((row, each) -> print(row, each.values()));
        for (boolean walled : new boolean[] {true, false}) {
            RouteRace.Result routes = RouteRace.run(Halls.generate(walled, new Random(1)), OurTimes.STOPWATCH);
            System.out.println("Long routes, " + (walled ? "dungeon" : "forest") + " of "
                    + Numbers.counted(routes.polygons(), "polygon") + ": HNA* " + Numbers.fixed(routes.ours(), 0)
                    + " µs, Detour " + Numbers.fixed(routes.detour(), 0) + " µs, "
                    + Numbers.fixed(routes.detour() / routes.ours(), 1) + " times as fast, with "
                    + Numbers.fixed(routes.lengthRatio(), 3) + " of its length");
        }
    }

    private void raceRecast(RecastPeer recast, Path file) throws IOException {
        Workspace level = Workspace.open(file);
        RecastPeer.Times peer;
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                EditTimer timer = new EditTimer(level.document(), Backend.CPU, OurTimes.STOPWATCH)) {
            peer = recast.time(
                    ((Source.Geometry) level.source()).level(), pipeline.map(level.document()), timer.goals());
        }
        Map<Edit, Double> ours = OurTimes.of(file, OF_LEVELS, false);
        Map<Edit, Double> alone = OurTimes.of(file, OF_LEVELS, true);
        OF_LEVELS.forEach(
                edit -> add(edit.title(), file, edit == Edit.MESH ? peer.mesh() : peer.walkable(), edit, ours, alone));
        add("The same move, against Recast's touched tiles", file, peer.touchedTiles(), Edit.MOVE, ours, alone);
    }

    private void raceDijkstra(Path file) throws IOException {
        Document grid = Workspace.open(file).document();
        double peer;
        try (Pipeline pipeline = new Pipeline(Backend.CPU);
                EditTimer timer = new EditTimer(grid, Backend.CPU, OurTimes.STOPWATCH)) {
            HeapDijkstra dijkstra = new HeapDijkstra(pipeline.graph(grid));
            int[] goals = timer.goals().stream()
                    .mapToInt(goal -> dijkstra.indexOf((int) goal.x(), (int) goal.z()))
                    .toArray();
            peer = OurTimes.STOPWATCH.median(round -> () -> dijkstra.solve(goals[round % goals.length]));
        }
        Map<Edit, Double> ours = OurTimes.of(file, OF_GRIDS, false);
        Map<Edit, Double> alone = OurTimes.of(file, OF_GRIDS, true);
        OF_GRIDS.forEach(edit -> add(edit.title(), file, peer, edit, ours, alone));
    }

    private void add(String row, Path file, double peer, Edit edit, Map<Edit, Double> ours, Map<Edit, Double> alone) {
        races.computeIfAbsent(row, unused -> new LinkedHashMap<>())
                .merge(
                        file,
                        new Race(peer, requireNonNull(ours.get(edit)), requireNonNull(alone.get(edit))),
                        Race::best);
    }

    private static void print(String row, Collection<Race> each) {
        Function<ToDoubleFunction<Race>, String> listed = time -> each.stream()
                .map(race -> Numbers.fixed(time.applyAsDouble(race), time.applyAsDouble(race) < 10 ? 1 : 0))
                .collect(Collectors.joining(", "));
        Function<ToDoubleFunction<Race>, String> ratio = time -> Numbers.fixed(
                Math.exp(each.stream()
                        .mapToDouble(race -> Math.log(race.peer / time.applyAsDouble(race)))
                        .average()
                        .orElseThrow()),
                1);
        System.out.println("| "
                + String.join(
                        " | ",
                        row,
                        listed.apply(Race::ours),
                        listed.apply(Race::peer),
                        ratio.apply(Race::ours),
                        ratio.apply(Race::oneThread))
                + " |");
    }
}
