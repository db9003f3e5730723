package dev.gipp.editor.state;

import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.navmap.NavMap;
import java.util.EnumMap;
import java.util.Map;

/** How long the exact frame of each kind of edit took the last time, and so whether the next needs a preview. */
final class Pace {
    /** Quicker frames than this keep up with a drag. */
    private static final double QUICK_MILLISECONDS = 20;

    /** Until a kind has been timed, it is taken to be slow on a map of more tiles than this. */
    private static final int MANY_TILES = 100_000;

    /** The earliest stage that an edit outdates. */
    enum Change {
        MAP,
        THRESHOLDS,
        TARGETS,
        AGENTS;

        static Change between(Document before, Document after) {
            BakeSettings settings = after.settings();
            if (settings.equals(before.settings())) {
                return after.targets().equals(before.targets()) && after.solver() == before.solver() ? AGENTS : TARGETS;
            }
            return before.withRules(rules ->
                                    rules.withThresholds(settings.rules().thresholds()))
                            .settings()
                            .equals(settings)
                    ? THRESHOLDS
                    : MAP;
        }
    }

    private final Map<Change, Double> milliseconds = new EnumMap<>(Change.class);

    void note(Change change, double took) {
        milliseconds.put(change, took);
    }

    void forget() {
        milliseconds.clear();
    }

    boolean isSlow(Change change, NavMap map) {
        Double known = milliseconds.get(change);
        return known == null ? map.tileCount() > MANY_TILES : known > QUICK_MILLISECONDS;
    }
}
