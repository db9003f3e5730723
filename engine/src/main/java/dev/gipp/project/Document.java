package dev.gipp.project;

import dev.gipp.core.Vec3;
import dev.gipp.gint.Rules;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * All that a designer works on, as one immutable value.
 *
 * @param agents where the agents start
 */
public record Document(Source source, BakeSettings settings, List<Vec3> goals, List<Vec3> agents) {
    public Document {
        goals = List.copyOf(goals);
        agents = List.copyOf(agents);
    }

    public static Document of(Source source) {
        return new Document(source, BakeSettings.defaultsFor(source), List.of(), List.of());
    }

    public Document withSettings(BakeSettings other) {
        return new Document(source, other, goals, agents);
    }

    public Document withRules(UnaryOperator<Rules> change) {
        return withSettings(settings.withRules(change.apply(settings.rules())));
    }

    public Document withGoals(List<Vec3> others) {
        return new Document(source, settings, others, agents);
    }

    public Document withAgents(List<Vec3> others) {
        return new Document(source, settings, goals, others);
    }
}
