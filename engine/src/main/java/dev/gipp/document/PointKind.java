package dev.gipp.document;

import dev.gipp.core.Vec3;
import dev.gipp.field.Targets;
import dev.gipp.navmap.OffMeshLink;
import java.util.function.UnaryOperator;

/** The points of a project that must lie on walkable ground. */
public enum PointKind {
    GOAL,
    LINK_END,
    AGENT,
    SEED,
    BOOST;

    Project moved(Project project, UnaryOperator<Vec3> move) {
        BakeSettings settings = project.settings();
        Targets targets = project.scenario().targets();
        return switch (this) {
            case GOAL ->
                project.withTargets(all ->
                        all.withPoints(targets.points().stream().map(move).toList()));
            case LINK_END ->
                project.withSettings(settings.withLinks(settings.links().stream()
                        .map(link -> new OffMeshLink(move.apply(link.from()), move.apply(link.to()), link.oneWay()))
                        .toList()));
            case AGENT ->
                project.withScenario(project.scenario()
                        .withAgents(
                                project.scenario().agents().stream().map(move).toList()));
            case SEED ->
                project.withSettings(settings.withKeepReachable(
                        settings.keepReachable().stream().map(move).toList()));
            case BOOST ->
                project.withTargets(all -> all.withBoosts(targets.boosts().stream()
                        .map(boost -> new Targets.Boost(move.apply(boost.point()), boost.factor()))
                        .toList()));
        };
    }
}
