package dev.gipp.cli;

import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Limit;
import dev.gipp.document.advice.Problem;
import dev.gipp.navmap.Thresholds;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Words a fix as the options that apply it when they are added to the same command. */
final class FixOptions {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w.,:=/+-]+");

    private final CommandLine.ParseResult given;
    private final Bounds region;

    FixOptions(CommandSpec command, Bounds region) {
        this.given = command.commandLine().getParseResult();
        this.region = region;
    }

    /** None for a fix that changes what the command gave already, such as the place of a goal. */
    List<String> of(@Nullable Fix fix) {
        if (fix instanceof Fix.SetScale scale) {
            return List.of("--scale", Numbers.plain(scale.scale()));
        }
        if (fix instanceof Fix.SetUp up) {
            return List.of("--up", up.up().key());
        }
        if (fix instanceof Fix.SetFlip flip) {
            return List.of(flip.flip() ? "--flip" : "--no-flip");
        }
        if (fix instanceof Fix.SetCell cell) {
            return cell(cell.metres());
        }
        if (fix instanceof Fix.SetBounds bounds) {
            return List.of("--bounds", bounds.bounds().toString());
        }
        if (fix instanceof Fix.SetLimit eased) {
            return limit(eased.limit(), eased.value());
        }
        if (fix instanceof Fix.AddLink link) {
            return List.of("--link", link.from() + ":" + link.to());
        }
        if (fix instanceof Fix.Ignore ignore) {
            return ignore.names().stream()
                    .flatMap(glob -> Stream.of("--ignore", glob.pattern()))
                    .toList();
        }
        if (fix instanceof Fix.Block block) {
            return block.names().stream()
                    .flatMap(glob -> Stream.of("--cost", glob.pattern() + "=0"))
                    .toList();
        }
        return fix instanceof Fix.DropStranded ? List.of("--keep-reachable", "auto") : List.of();
    }

    /** Two options that set the same thing are refused, so a fix uses the one that was given. */
    private List<String> cell(double metres) {

        return given.hasMatchedOption("--resolution")
                ? List.of("--resolution", Long.toString(Math.round(region.planLength() / metres)))
                : List.of("--cell", Numbers.plain(metres));
    }

    private List<String> limit(Limit limit, double value) {
        return limit == Limit.SLOPE && given.hasMatchedOption("--min-normal")
                ? List.of("--min-normal", Numbers.plain(Thresholds.normalOfSlope(value)))
                : List.of(SettingOptions.nameOf(limit.setting()), Numbers.plain(value));
    }

    /** The problem's message, and then its fix. */
    String sentence(Problem problem) {
        return sentence(problem, of(problem.fix()));
    }

    static String sentence(Problem problem, List<String> options) {
        String message = OptionWording.of(problem.message());
        return options.isEmpty()
                ? message
                : message + " Fix: " + options.stream().map(FixOptions::quoted).collect(Collectors.joining(" "));
    }

    /** Names come from the level, and must stay text when the line is pasted into a shell. */
    private static String quoted(String argument) {
        if (SAFE_IN_A_SHELL.matcher(argument).matches()) {
            return argument;
        }
        return argument.matches("[^\"$`!%\\\\]*") ? "\"" + argument + "\"" : "'" + argument.replace("'", "'\\''") + "'";
    }
}
