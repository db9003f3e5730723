package dev.gipp.editor.model;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.Project;
import dev.gipp.document.Solver;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.navmap.OffMeshLink;
import java.util.Optional;
import java.util.stream.Stream;

/** What a click in a view does. With any tool, a drag on a marker moves it. */
public enum Tool {
    SELECT(
            "Select",
            "Click to select, and drag to move or to select many. Drag with the right button to pan or orbit, and scroll to zoom."),
    GOAL("Goal", "Click the ground to place a goal."),
    EXIT("Exit Line", "Drag, or click both ends, to place a line that agents may leave by."),
    BOOST("Boost", "Click to place a point that speeds agents up. Only OPM plans with it."),
    AGENT("Agent", "Click the ground to place an agent."),
    OBSTACLE("Obstacle", "Click to place an obstacle that wanders, or drag for one that patrols."),
    VOLUME("Volume", "Drag, or click two corners, to block an area or give it a cost."),
    LINK("Link", "Drag, or click both ends, to place a jump or a ladder. The floor can change between the clicks."),
    PROBE("Probe", "Click anywhere to ask why agents can or cannot walk there."),
    MEASURE("Measure", "Drag, or click both ends, to measure the route that the chosen solver finds."),
    AVOID("Place to Avoid", "Click to place something that agents keep away from. Only HALOS plans with it."),
    FLEE(
            "Place to Flee",
            "Click to place something that agents run from, in place of goals. Only HALOS plans with it."),
    SEED(
            "Playable Ground",
            "Click ground that players stand on. Roofs and islands that cannot be reached from it are dropped.");

    private static final double BOOST_FACTOR = 2;
    private static final double HAZARD_RADIUS = 5;

    private final String title;
    private final String hint;

    Tool(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    public String title() {
        return title;
    }

    public String hint() {
        return hint;
    }

    /** The letter that chooses it; the rarer tools have none. */
    public Optional<String> key() {
        return Optional.of(
                        switch (this) {
                            case SELECT -> "Q";
                            case GOAL -> "G";
                            case EXIT -> "X";
                            case BOOST -> "B";
                            case AGENT -> "A";
                            case OBSTACLE -> "O";
                            case VOLUME -> "V";
                            case LINK -> "L";
                            case PROBE -> "P";
                            case MEASURE -> "M";
                            case AVOID, FLEE, SEED -> "";
                        })
                .filter(letter -> !letter.isEmpty());
    }

    /** Whether it takes two points rather than one. */
    public boolean spans() {
        return this == EXIT || this == VOLUME || this == LINK || this == MEASURE;
    }

    public boolean places() {
        return this != SELECT && this != PROBE && this != MEASURE;
    }

    /** The project with this tool's item between two points, which are the same for a click. */
    public Project place(Project project, Vec3 from, Vec3 to) {
        return switch (this) {
            case GOAL -> Shelf.GOALS.added(project, to);
            case EXIT -> Shelf.EXITS.added(project, new Targets.Segment(from, to));
            case BOOST ->
                Shelf.BOOSTS
                        .added(project, new Targets.Boost(to, BOOST_FACTOR))
                        .withSolving(project.solving().withSolver(Solver.OPM));
            case AGENT -> Shelf.AGENTS.added(project, to);
            case OBSTACLE ->
                Shelf.OBSTACLES.added(
                        project,
                        new Obstacle(
                                Stream.of(from, to).distinct().toList(), Obstacle.USUAL_RADIUS, Obstacle.USUAL_SPEED));
            case VOLUME ->
                Shelf.VOLUMES.added(
                        project, volume("Volume " + (Shelf.VOLUMES.count(project) + 1), Bounds.between(from, to)));
            case LINK -> Shelf.LINKS.added(project, new OffMeshLink(from, to, false));
            case AVOID -> Shelf.AVOIDED.added(project, new Targets.Hazard(to, HAZARD_RADIUS));
            case FLEE -> Shelf.FLED.added(project, new Targets.Hazard(to, HAZARD_RADIUS));
            case SEED -> Shelf.SEEDS.added(project, to);
            case SELECT, PROBE, MEASURE -> project;
        };
    }

    private static Volume volume(String name, Bounds corners) {
        return Volume.box(
                name,
                new Bounds(
                        corners.min(),
                        corners.max().plus(new Vec3(0, Volume.POLYGON_RISE, 0)).rounded(3)),
                0);
    }
}
