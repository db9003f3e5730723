package dev.gipp.pipeline;

import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.ObjectOverride;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.level.Level;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a designer should hear about a bake that did not fail. */
public final class BakeWarnings {
    private BakeWarnings() {}

    /** Patterns that match nothing, which are usually misspelt. */
    public static List<Message> aboutPatterns(Level level, BakeSettings settings) {
        return Stream.of(
                        unmatched(level, Setting.IGNORE, settings.ignored().stream()),
                        unmatched(level, Setting.INCLUDE, settings.included().stream()),
                        unmatched(
                                level,
                                Setting.COST,
                                settings.rules().costs().stream().map(CostRule::names)),
                        unmatched(
                                level,
                                Setting.AREA,
                                settings.rules().areas().stream().flatMap(area -> area.members().stream())))
                .flatMap(warnings -> warnings)
                .toList();
    }

    private static Stream<Message> unmatched(Level level, Setting setting, Stream<Glob> globs) {
        return globs.filter(glob -> level.all().stream().noneMatch(glob::matchesAnyOf))
                .map(glob -> Message.of(
                        "The ",
                        setting,
                        " pattern " + Text.quoted(glob.pattern()) + " matches no object or material. ",
                        Phrase.LIST_NAMES));
    }

    public static String aboutStale(ObjectOverride override) {
        return "The override of " + Text.quoted(override.name())
                + (override.copy() == ObjectOverride.EVERY_COPY ? "" : ", copy " + override.copy() + ",")
                + " matches no object, so it has no effect. It is kept in case the object returns; rename or remove it otherwise.";
    }

    public static Optional<Message> aboutEmptiness(NavMap map) {
        if (map.hasWalkableTile()) {
            return Optional.empty();
        }
        Reason commonest = Collections.max(List.of(Reason.values()), Comparator.comparingInt(map::count));
        Message why = exampleOf(map, commonest)
                .map(tile -> Message.of(
                        "The commonest reason, as at " + map.centre(tile) + ": ",
                        Probe.of(map, tile).message()))
                .orElse(Message.of("There is no surface in the baked region; check ", Setting.BOUNDS, "."));
        return Optional.of(Message.of("Nothing is walkable. ", why));
    }

    private static Optional<Tile> exampleOf(NavMap map, Reason reason) {
        for (int z = 0; z < map.grid().depth() && map.tileCount() > 0; z++) {
            for (int x = 0; x < map.grid().width(); x++) {
                for (int rank = 0; rank < map.ranks(x, z); rank++) {
                    if (map.tile(x, z, rank).reason() == reason) {
                        return Optional.of(map.tile(x, z, rank));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
