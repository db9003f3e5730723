package dev.gipp.document;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.field.Targets;
import dev.gipp.graph.WalkGraph;
import java.util.List;
import java.util.Optional;

/** What computes the ways to the goals. */
public enum Solver {
    /** Eight directions and tile costs, on either back end. */
    HALOS,
    /** True shortest paths and boosts, on the CPU; it ignores tile costs. */
    OPM,
    /** A* on the navmesh. */
    MESH,
    /** A* over a hierarchy of the navmesh, for large batches. */
    HNA,
    /** A* on rectangles that are built only where a query goes. */
    LAZY;

    /** Whether it computes a field for all tiles, rather than one path at a time. */
    public boolean makesFields() {
        return this == HALOS || this == OPM;
    }

    /** The name on the command line and in JSON. */
    public String key() {
        return Text.key(this);
    }

    /** Refuses targets that this solver cannot serve. */
    public void check(Targets targets) {
        if (!makesFields() && !targets.segments().isEmpty()) {
            throw new InputException(Message.of(
                    "Only the field solvers head for segments",
                    Message.aside(Setting.GOAL_SEGMENT),
                    ". ",
                    Phrase.USE_FIELD_SOLVER));
        }
        if (this != OPM && !targets.boosts().isEmpty()) {
            throw new InputException(
                    Message.of("Only OPM plans with boosts", Message.aside(Setting.BOOST), ". ", Phrase.USE_OPM));
        }
        if (this != HALOS && !(targets.avoided().isEmpty() && targets.fled().isEmpty())) {
            throw new InputException(Message.of(
                    "Only HALOS plans with places to avoid or flee from",
                    Message.aside(Setting.AVOID, Setting.FLEE),
                    ". ",
                    Phrase.USE_HALOS));
        }
    }

    /** The targets without those that this solver cannot serve. */
    Targets served(Targets targets) {
        return targets.withExits(makesFields() ? targets.exits() : List.of())
                .withBoosts(this == OPM ? targets.boosts() : List.of())
                .withAvoided(this == HALOS ? targets.avoided() : List.of())
                .withFled(this == HALOS ? targets.fled() : List.of());
    }

    /** Says so if {@link #served} leaves any of them out. */
    public Optional<Message> aboutUnserved(Targets targets) {
        try {
            check(targets);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(Message.of("Some of the project's targets are left out. ", e.message()));
        }
    }

    /** What the designer should know about using this solver on this graph. */
    public Optional<Message> warning(WalkGraph graph) {
        return this == OPM && graph.costs().stream().anyMatch(cost -> cost != 1)
                ? Optional.of(Message.of(
                        "The map has tile costs. OPM ignores them and finds the shortest paths; HALOS",
                        Message.aside(Setting.SOLVER, HALOS.key()),
                        " does not ignore them."))
                : Optional.empty();
    }
}
