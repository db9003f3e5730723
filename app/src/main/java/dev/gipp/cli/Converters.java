package dev.gipp.cli;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Markup;
import dev.gipp.document.Solver;
import dev.gipp.document.preset.AgentPreset;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.classify.Volume;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.paint.MapView;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. A complaint reaches the user with the option's name in front. */
final class Converters {
    /** Points that are separated by colons. */
    record Waypoints(List<Vec3> points) {}

    /** A name, and what follows it after an equals sign. */
    record Named(String name, String value) {}

    /** The name of an area or a move, and what it costs. */
    record Price(String name, double cost) {}

    /** A volume in which no links are generated. */
    record NoMoves(Volume volume) {}

    /** A volume that belongs to a named area. */
    record AreaVolume(Volume volume) {}

    /** A point to keep reachable, or none for "auto". */
    record Seed(Optional<Vec3> point) {}

    private Converters() {}

    static void register(CommandLine commands) {
        register(commands, Double.class, Converters::number);
        register(commands, double.class, Converters::number);
        register(commands, Integer.class, Converters::wholeNumber);
        register(commands, int.class, Converters::wholeNumber);
        register(commands, Path.class, Converters::path);
        register(commands, Vec3.class, Converters::point);
        register(
                commands,
                Bounds.class,
                text -> Bounds.between(segment(text).from(), segment(text).to()));

        register(commands, Waypoints.class, text -> new Waypoints(points(text)));
        register(
                commands,
                Seed.class,
                text -> new Seed(
                        Text.trim(text).equalsIgnoreCase("auto") ? Optional.empty() : Optional.of(point(text))));
        register(commands, Glob.class, Glob::new);
        register(commands, CostRule.class, text -> new CostRule(new Glob(beforeCost(text, "GLOB")), cost(text)));
        register(
                commands,
                Volume.class,
                text -> Volume.through("volume " + text, points(beforeCost(text, "P:P")), cost(text)));
        register(commands, OffMeshLink.class, text -> MarkupText.parse(Markup.LINKS, text));
        register(commands, NoMoves.class, text -> new NoMoves(MarkupText.parse(Markup.NO_MOVES, text)));
        register(commands, Named.class, Converters::named);
        register(commands, Price.class, text -> new Price(beforeCost(text, "NAME"), cost(text)));
        register(
                commands,
                AreaVolume.class,
                text -> new AreaVolume(Volume.through(named(text).name, points(named(text).value), 1)
                        .withArea(named(text).name)));
        registerChoice(commands, ImportOptions.UpAxis.class);
        registerChoice(commands, Rules.FloorMode.class);
        registerChoice(commands, Backend.class);
        registerChoice(commands, MapView.class);
        registerChoice(commands, Solver.class);
        registerChoice(commands, AgentPreset.class);
    }

    private static <T> void register(CommandLine commands, Class<T> type, Function<String, T> parser) {
        commands.registerConverter(type, reporting(parser));
    }

    static <T> CommandLine.ITypeConverter<T> reporting(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InputException e) {
                throw new TypeConversionException(OptionWording.of(e.message()));
            }
        };
    }

    private static <E extends Enum<E>> void registerChoice(CommandLine commands, Class<E> type) {
        register(commands, type, text -> Text.choice(type, text));
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException(
                    Text.quoted(text)
                            + " is no file name on this system. If it is in another script, set LANG to a UTF-8 locale.",
                    e);
        }
    }

    static double number(String text) {
        if (text.contains(",")) {
            throw new InputException(Text.quoted(text) + " is not a number. Write it with a decimal point.");
        }
        return Numbers.parse(text);
    }

    private static int wholeNumber(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new InputException(Text.quoted(text) + " is not a whole number of up to nine digits.");
        }
        return (int) value;
    }

    static Vec3 point(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new InputException(
                    Text.quoted(text) + " is not a point. Write it as x,y,z in metres, such as 4,0,-2.5.");
        }
        Vec3 point = new Vec3(Numbers.parse(parts[0]), Numbers.parse(parts[1]), Numbers.parse(parts[2]));
        InputException.requireRange(
                "distance of a point from the origin", point.length(), 0, LevelObject.MAX_COORDINATE);
        return point;
    }

    static List<Vec3> points(String text) {
        return Arrays.stream(text.split(":", -1)).map(Converters::point).toList();
    }

    private static Targets.Segment segment(String text) {
        List<Vec3> ends = ends(text);
        return new Targets.Segment(ends.get(0), ends.get(1));
    }

    static List<Vec3> ends(String text) {
        List<Vec3> corners = points(text);
        if (corners.size() != 2) {
            throw new InputException(Text.quoted(text) + " is not two points. Write them as x,y,z:x,y,z.");
        }
        return corners;
    }

    private static Named named(String text) {
        int equals = text.indexOf('=');
        if (equals < 0 || Text.trim(text.substring(0, equals)).isEmpty()) {
            throw new InputException(Text.quoted(text) + " names no area. Put the name first, as in Water=Lake*.");
        }
        return new Named(text.substring(0, equals), text.substring(equals + 1));
    }

    private static String beforeCost(String text, String form) {
        if (!text.contains("=")) {
            throw new InputException(Text.quoted(text) + " has no cost. Write it as " + form + "=N.");
        }
        return text.substring(0, text.lastIndexOf('='));
    }

    private static double cost(String text) {
        return number(text.substring(text.lastIndexOf('=') + 1));
    }
}
