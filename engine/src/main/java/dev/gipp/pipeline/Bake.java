package dev.gipp.pipeline;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.core.Vec3;
import dev.gipp.document.Document;
import dev.gipp.document.advice.Problem;
import dev.gipp.links.Ledges;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.navmap.Probe;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's map, and what was learnt on the way to it.
 *
 * @param survey null for a map that was baked already
 * @param ledges null unless links were generated
 */
public record Bake(
        Document document,
        Playable playable,
        @Nullable LevelSurvey survey,
        @Nullable Ledges ledges,
        List<Message> warnings) {
    public NavMap map() {
        return playable.map();
    }

    /** The problems that have a fix and that every command tells of. Finding them may take trial bakes. */
    public List<Problem> advice() {
        if (survey == null) {
            return List.of();
        }
        return Lists.concat(
                survey.problems(), Coarseness.problem(this, survey).stream().toList());
    }

    /** At a ledge, it also says which move leads on, or why none does. */
    public Probe probe(Vec3 point) {
        Probe probe = Probe.at(map(), point);
        return ledges == null || survey == null
                ? probe
                : ledges.explain(point, survey.level().objects())
                        .map(probe::adding)
                        .orElse(probe);
    }

    public Bounds region() {
        return survey == null ? map().grid().boundsOf(map().grid().all(), 0, 0) : survey.region();
    }
}
