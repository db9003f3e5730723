package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.level.LevelObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which units a level may be in, from the sizes of its steps, doors and ceilings. */
public final class Units {
    /**
     * A scale that would give the level a believable size.
     *
     * @param scale in place of the import's present one
     * @param evidence why, such as "its steps are 16.00 m high"; empty if the level's size is all that tells
     */
    public record Proposal(double scale, String unit, String evidence) {}

    private enum Unit {
        METRES(1, "metres", 0),
        CENTIMETRES(0.01, "centimetres", 0),
        MILLIMETRES(0.001, "millimetres", 1),
        INCHES(0.0254, "inches", 1),
        FEET(0.3048, "feet", 2),
        DECIMETRES(0.1, "tenths of a metre", 2),
        QUAKE(0.03125, "Quake's units, 32 to the metre", -1),
        SMALL_QUAKE(0.025, "Quake's units, 40 to the metre", -1),
        TENFOLD(10, "units of 10 m", 1),
        INCHES_TWICE(39.37, "metres that were taken for inches", 1),
        HUNDREDFOLD(100, "metres that were taken for centimetres", 0),
        THOUSANDFOLD(1000, "metres that were taken for millimetres", 1);

        final double scale;
        final String title;

        /** The rarer a unit is, the better it must fit. */
        final int rarity;

        Unit(double scale, String title, int rarity) {
            this.scale = scale;
            this.title = title;
            this.rarity = rarity;
        }
    }

    /** Something that was measured, with the range of its usual size in metres. */
    private record Clue(String name, double size, double least, double usual, double most) {
        double misfit(double factor) {
            double scaled = size * factor;
            // A doorway or a room that no one can stand up in rules a unit out.
            boolean isTooLow = least > Facing.PERSON_HEIGHT && scaled < Facing.PERSON_HEIGHT;
            return (isTooLow ? 2 : 0)
                    + 3 * Math.abs(StrictMath.log(scaled / Numbers.clamp(scaled, least, most)))
                    + 0.3 * Math.abs(StrictMath.log(scaled / usual));
        }

        /** Games exaggerate, so only a size far out of its range tells of other units. */
        boolean isBelievable() {
            return size > least / 6 && size < most * 6;
        }
    }

    /** Metres across, for a level with no clue but its size. */
    private static final double USUAL_WIDTH = 50;

    /** Metres. Few levels have most of their walls higher than this. */
    private static final double GIANT_WALL = 60;

    private static final int RARE = 2;

    private Units() {}

    public static boolean hasGiantWalls(List<LevelObject> objects, Bounds bounds) {
        if (bounds.size().y() < GIANT_WALL) {
            return false;
        }
        Proportions sizes = Proportions.of(objects, bounds);
        return sizes.wall() > GIANT_WALL && cluesOf(sizes).stream().noneMatch(Clue::isBelievable);
    }

    /** The scales to try, the likeliest first; none unless the level's size is in doubt. */
    public static List<Proposal> proposals(List<LevelObject> objects, Bounds bounds, double present) {
        double width = bounds.planLength();
        double height = bounds.size().y();
        // A few metres make a fair room, but not with this much detail and nothing as tall as a person.
        boolean tiny = Math.max(width, height) < 2.5
                || (width < 8
                        && height < Facing.PERSON_HEIGHT
                        && objects.stream()
                                        .mapToLong(object -> object.mesh().triangleCount())
                                        .sum()
                                > 1000);
        if (!tiny && (width < 150 || height < GIANT_WALL)) {
            return List.of();
        }
        Proportions sizes = Proportions.of(objects, bounds);
        List<Clue> clues = cluesOf(sizes);
        // A real landscape may be kilometres wide and coarse too, but it is low for its width, and has no such walls.
        boolean vast =
                width > 8000 || (width > 500 && height > width / 2) || (width > 800 && sizes.wall() > GIANT_WALL);
        if (clues.isEmpty()
                ? !tiny && !(vast && sizes.detail() > 1)
                : clues.get(0).isBelievable()) {
            return List.of();
        }
        List<Clue> telling = clues.stream().filter(clue -> !clue.isBelievable()).toList();
        String evidence = telling.stream()
                .map(clue -> "its " + clue.name + " are "
                        + Numbers.plain(Numbers.rounded(clue.size, tiny ? 4 : 1).doubleValue()) + " m high")
                .collect(Collectors.joining(", "));
        // Quake's editors snap everything to a grid of 8 units.
        boolean onQuakesGrid = !telling.isEmpty()
                && telling.stream()
                        .allMatch(clue ->
                                Math.abs(Math.IEEEremainder(clue.size / present, 8)) < 0.01 && clue.size / present > 4);
        return Stream.of(Unit.values())
                .filter(unit -> (tiny ? unit.scale > 3 * present : unit.scale < present / 3)
                        && (!telling.isEmpty() || unit.rarity >= 0))
                .sorted(Comparator.comparingDouble(unit -> misfit(
                        unit.rarity < 0 && !onQuakesGrid ? RARE : unit.rarity, unit.scale / present, telling, width)))
                .map(unit -> new Proposal(unit.scale, unit.title, evidence))
                .toList();
    }

    /** The surest first. */
    private static List<Clue> cluesOf(Proportions sizes) {
        List<Clue> clues = new ArrayList<>();
        sizes.step().ifPresent(rise -> clues.add(new Clue("steps", rise, 0.12, 0.2, 0.4)));
        sizes.door().ifPresent(door -> clues.add(new Clue("doorways", door, 2, 2.3, 4)));
        sizes.ceiling().ifPresent(ceiling -> clues.add(new Clue("ceilings", ceiling, 2.3, 3.3, 8)));
        return clues;
    }

    private static double misfit(int rarity, double factor, List<Clue> clues, double width) {
        double bySize = Math.abs(StrictMath.log(width * factor / USUAL_WIDTH)) + 0.5 * rarity;
        return (clues.isEmpty() ? 1 : 0.3) * bySize
                + clues.stream().mapToDouble(clue -> clue.misfit(factor)).sum();
    }
}
