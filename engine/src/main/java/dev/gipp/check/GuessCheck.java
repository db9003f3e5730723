package dev.gipp.check;

import dev.gipp.check.guess.Door;
import dev.gipp.check.guess.Suspect;
import dev.gipp.check.guess.Suspects;
import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Project;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Spot;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries the fix of each suspect, and reports those that change where agents can walk. */
final class GuessCheck {
    private static final int MOST_TRIED = 16;

    /** Square metres. A smaller change is not worth a problem. */
    private static final double LEAST_CHANGE = 0.4;

    /** Metres across. Small things that are spread wider than this are tried in a few parts, at the map's own cell. */
    private static final double WINDOW = 40;

    private static final int WINDOWS = 4;

    /** Columns between those that are looked at to match islands. */
    private static final int STRIDE = 3;

    /** What a fix does, in square metres. */
    private record Change(
            double gained,
            double lost,
            double lostPlayable,
            Map<Integer, Double> lostByIsland,
            NavMap after,
            Vec3 at) {}

    private final Trials trials;
    private final Playable playable;
    private final NavMap map;
    private final BitSet behindDoors = new BitSet();

    /** The islands that are mostly reported water, or that another reported suspect cuts off. */
    private final BitSet bySuspects = new BitSet();

    private final List<Problem> problems = new ArrayList<>();

    GuessCheck(Suspects suspects, Trials trials, Playable playable) {
        this.trials = trials;
        this.playable = playable;
        this.map = playable.map();
        suspects.all().stream()
                .limit(MOST_TRIED)
                .forEach(suspect -> windowsOf(suspect)
                        .flatMap(window -> tried(suspect, window).stream())
                        .findFirst()
                        .ifPresent(problems::add));
        reportDoors(suspects.doors().stream().filter(this::opensAWay).toList());
    }

    List<Problem> problems() {
        return problems;
    }

    /** The islands that a reported door or other suspect cuts off, or that are mostly reported water. */
    BitSet explainedIslands() {
        BitSet all = (BitSet) behindDoors.clone();
        all.or(bySuspects);
        return all;
    }

    private Stream<Bounds> windowsOf(Suspect suspect) {
        List<LevelObject> parts = suspect.parts();
        Stream<Bounds> windows =
                suspect.kind() == Problem.Kind.WATER || suspect.bounds().planLength() <= WINDOW
                        ? Stream.of(suspect.bounds())
                        : IntStream.range(0, WINDOWS)
                                .mapToObj(i -> parts.get(i * parts.size() / WINDOWS)
                                        .face(i
                                                * parts.get(i * parts.size() / WINDOWS)
                                                        .mesh()
                                                        .triangleCount()
                                                / WINDOWS)
                                        .bounds()
                                        .grown(WINDOW / 2));
        return windows.filter(window -> !map.grid().under(window).isEmpty());
    }

    private Optional<Problem> tried(Suspect suspect, Bounds window) {
        Project part = trials.around(window);
        return trials.bake(part)
                .flatMap(before -> trials.bake(suspect.fix().applyTo(part))
                        .map(after -> compare(before, after, suspect.kind() == Problem.Kind.WATER)))
                .flatMap(change -> verdict(suspect, change));
    }

    private Optional<Problem> verdict(Suspect suspect, Change change) {
        boolean isWater = suspect.kind() == Problem.Kind.WATER;
        // Grass may be the ground itself, and a level may be all sea.
        boolean helps = isWater
                ? change.lost >= LEAST_CHANGE && change.lost < 0.95 * map.walkableArea()
                : change.gained >= LEAST_CHANGE && change.lostPlayable < change.gained;
        if (helps && isWater) {
            change.lostByIsland.forEach((island, area) -> bySuspects.set(
                    island, bySuspects.get(island) || area > 0.4 * map.islands().area(island)));
        } else if (helps) {
            bySuspects.or(joinedIn(change.after));
        }
        String effect = isWater
                ? "Agents walk on about " + Numbers.squareMetres(change.lost) + " of it."
                : "It blocks at least " + Numbers.squareMetres(change.gained) + " of ground that players may walk on.";
        String noun = switch (suspect.kind()) {
            case WATER -> "water";
            case FOLIAGE -> "foliage";
            case DECAL -> "a decal or an effect";
            default -> "a character";
        };
        return helps
                ? Optional.of(Problem.warning(
                        suspect.kind(),
                        suspect.subject() + " may be " + noun + ". " + effect,
                        change.at,
                        suspect.fix()))
                : Optional.empty();
    }

    private Change compare(NavMap before, NavMap after, boolean placeOfLoss) {
        List<Vec3> gained = walkableOnlyIn(after, before);
        List<Vec3> lost = walkableOnlyIn(before, after);
        double area = before.grid().cell() * before.grid().cell();
        Map<Integer, Double> byIsland = lost.stream()
                .flatMap(point -> map.surfaceAt(point).stream())
                .filter(Tile::isWalkable)
                .collect(Collectors.groupingBy(map.islands()::of, Collectors.summingDouble(tile -> area)));
        double lostPlayable = byIsland.entrySet().stream()
                .filter(entry -> playable.has(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        List<Vec3> shown = placeOfLoss ? lost : gained;
        return new Change(
                area * gained.size(),
                area * lost.size(),
                lostPlayable,
                byIsland,
                after,
                shown.isEmpty() ? Vec3.ZERO : shown.get(shown.size() / 2));
    }

    /** The stranded islands that are one with playable ground in a trial's map. */
    private BitSet joinedIn(NavMap trial) {
        Map<Integer, BitSet> members = new HashMap<>();
        for (int z = 0; z < trial.grid().depth(); z += STRIDE) {
            for (int x = 0; x < trial.grid().width(); x += STRIDE) {
                trial.column(x, z).stream()
                        .filter(Tile::isWalkable)
                        .forEach(tile -> map.surfaceAt(trial.centre(tile))
                                .filter(own -> own.isWalkable()
                                        && Math.abs(own.height() - tile.height())
                                                <= map.agent().climb())
                                .ifPresent(own -> members.computeIfAbsent(
                                                trial.islands().of(tile), unused -> new BitSet())
                                        .set(map.islands().of(own))));
            }
        }
        BitSet joined = new BitSet();
        members.values().stream().filter(playable.islands()::intersects).forEach(joined::or);
        joined.andNot(playable.islands());
        return joined;
    }

    /** For two maps on one grid. */
    private static List<Vec3> walkableOnlyIn(NavMap one, NavMap other) {
        List<Vec3> places = new ArrayList<>();
        for (int z = 0; z < one.grid().depth(); z++) {
            for (int x = 0; x < one.grid().width(); x++) {
                for (int rank = 0; rank < one.ranks(x, z); rank++) {
                    double height = one.height(x, z, rank);
                    int same = other.nearestRank(x, z, height);
                    boolean inBoth = same >= 0
                            && other.isWalkable(x, z, same)
                            && Math.abs(other.height(x, z, same) - height)
                                    <= one.agent().climb();
                    if (one.isWalkable(x, z, rank) && !inBoth) {
                        places.add(one.centre(one.tile(x, z, rank)));
                    }
                }
            }
        }
        return places;
    }

    /** A slab with no name counts only where it cuts ground off. */
    private boolean opensAWay(Door door) {
        Vec3 reach = door.facing()
                .times(door.thickness() / 2
                        + map.agent().radius()
                        + 0.2
                        + map.grid().cell());
        List<Spot> sides = Stream.of(door.foot().plus(reach), door.foot().minus(reach))
                .flatMap(point -> Spot.near(map, point).stream())
                .toList();
        if (sides.size() < 2
                || (!door.isNamed()
                        && map.islands().of(sides.get(0).tile())
                                == map.islands().of(sides.get(1).tile()))) {
            return false;
        }
        Vec3 front = sides.get(0).point();
        Vec3 back = sides.get(1).point();
        Project part = trials.around(Bounds.between(front, back));
        boolean opens = !trials.joins(part, front, back)
                && trials.joins(door.suspect().fix().applyTo(part), front, back);
        if (opens
                && map.islands().of(sides.get(0).tile())
                        != map.islands().of(sides.get(1).tile())) {
            sides.stream()
                    .filter(side -> !playable.has(side.tile()))
                    .forEach(side -> behindDoors.set(map.islands().of(side.tile())));
        }
        return opens;
    }

    private void reportDoors(List<Door> doors) {
        if (doors.isEmpty()) {
            return;
        }
        List<Glob> handles = doors.stream()
                .flatMap(door -> door.suspect().handles().stream())
                .distinct()
                .toList();
        String behind = behindDoors.isEmpty()
                ? ""
                : " Behind " + (doors.size() == 1 ? "it" : "them") + " lie "
                        + Numbers.squareMetres(behindDoors.stream()
                                .mapToDouble(map.islands()::area)
                                .sum()) + " of stranded ground.";
        problems.add(Problem.warning(
                Problem.Kind.DOOR,
                Text.listed(handles.stream().map(Glob::pattern).toList()) + " may be "
                        + (doors.size() == 1 ? "a closed door that opens" : doors.size() + " closed doors that open")
                        + " in the game." + behind,
                doors.get(0).foot(),
                new Fix.Ignore(handles)));
    }
}
