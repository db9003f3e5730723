package dev.gipp.document.advice;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a name pattern picks out of a level.
 *
 * @param objects the name of each object that it matches, or that has a material that it matches
 * @param materials the materials that it matches
 */
public record PatternMatch(Use use, Glob pattern, List<String> objects, List<String> materials) {
    private static final int NAMED_AT_MOST = 3;

    /** What a pattern is for. */
    public enum Use {
        IGNORE,
        INCLUDE,
        COST,
        AREA
    }

    /** Those of all of a project's patterns. */
    public static List<PatternMatch> of(Level level, BakeSettings settings) {
        return Stream.of(
                        settings.ignored().stream().map(glob -> of(level, Use.IGNORE, glob)),
                        settings.included().stream().map(glob -> of(level, Use.INCLUDE, glob)),
                        settings.rules().costs().stream().map(rule -> of(level, Use.COST, rule.names())),
                        settings.rules().areas().stream()
                                .flatMap(area -> area.members().stream())
                                .map(glob -> of(level, Use.AREA, glob)))
                .flatMap(matches -> matches)
                .toList();
    }

    private static PatternMatch of(Level level, Use use, Glob glob) {
        List<LevelObject> matched =
                level.all().stream().filter(glob::matchesAnyOf).toList();
        return new PatternMatch(
                use,
                glob,
                matched.stream().map(LevelObject::name).toList(),
                matched.stream()
                        .flatMap(object -> object.mesh().materialNames().stream())
                        .distinct()
                        .filter(name -> !name.isEmpty() && glob.matches(name))
                        .toList());
    }

    /** Such as "matches the material Agua, in 1 object: Lake". */
    public String summary() {
        if (objects.isEmpty()) {
            return "matches nothing";
        }
        String some = Numbers.counted(objects.size(), "object") + ": " + briefly(objects);
        return "matches "
                + (materials.isEmpty()
                        ? some
                        : "the material" + (materials.size() == 1 ? " " : "s ") + briefly(materials) + ", and in all "
                                + some);
    }

    private static String briefly(List<String> names) {
        List<String> distinct = names.stream().distinct().map(Text::printable).toList();
        return String.join(", ", distinct.subList(0, Math.min(NAMED_AT_MOST, distinct.size())))
                + (distinct.size() > NAMED_AT_MOST ? " and more" : "");
    }
}
