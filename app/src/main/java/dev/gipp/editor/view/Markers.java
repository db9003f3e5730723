package dev.gipp.editor.view;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.Project;
import dev.gipp.editor.state.Simulation;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Draws what the designer has placed. Markers follow the project rather than the frame, so they keep up with the mouse. */
record Markers(Pen pen, Project project, Simulation.@Nullable Moment moment) {
    // Okabe and Ito's colours, lightened to carry dark text.
    private static final Color GOAL = Color.web("#ff7a59");
    private static final Color BOOST = Color.web("#f0e442");
    private static final Color LINK = Color.web("#7cc7f2");
    private static final Color OBSTACLE = Color.web("#f2b134");
    private static final Color VOLUME = Color.web("#e39ac4");
    private static final Color SEED = Color.web("#5fd6ae");

    private static final double AGENT_PIXELS = 4.5;
    private static final double HANDLE_PIXELS = 3.5;

    /** The paths are those of the agents, as far as they are known. */
    void draw(List<PathResult> paths) {
        Targets targets = project.scenario().targets();
        project.settings().rules().volumes().forEach(this::volume);
        IntStream.range(0, project.scenario().obstacles().size()).forEach(this::obstacle);
        Lists.concat(targets.avoided(), targets.fled()).forEach(this::hazard);
        IntStream.range(0, targets.segments().size())
                .forEach(i -> exit(targets.segments().get(i), targets.points().size() + i));
        project.settings().links().forEach(this::link);
        project.settings().keepReachable().forEach(seed -> pen.badge(seed, "P", SEED));
        targets.boosts().forEach(boost -> pen.badge(boost.point(), "»", BOOST));
        agents(paths);
        IntStream.range(0, targets.points().size())
                .forEach(i -> pen.badge(targets.points().get(i), Integer.toString(i + 1), GOAL));
    }

    private void handles(List<Vec3> points, Color colour) {
        points.forEach(point -> pen.dot(point, HANDLE_PIXELS, colour, Pen.INK));
    }

    private void volume(Volume volume) {
        pen.dashed(Pen.prism(volume.outline(), volume.bounds().max().y()), VOLUME);
        pen.area(volume.outline(), VOLUME);
        handles(volume.outline(), VOLUME);
        pen.badge(Bounds.around(volume.outline()).centre(), volume.cost() == 0 ? "×" : "V", VOLUME);
    }

    private void obstacle(int index) {
        Obstacle obstacle = project.scenario().obstacles().get(index);
        List<Vec3> path = obstacle.waypoints();
        Vec3 at = moment != null && index < moment.obstacles().size()
                ? moment.obstacles().get(index)
                : path.get(0);
        if (path.size() > 1) {
            pen.dashed(List.of(path.size() > 2 ? Pen.closed(path) : path), OBSTACLE);
            handles(path, OBSTACLE);
        }
        pen.area(Pen.ring(at, obstacle.radius()), OBSTACLE);
        pen.line(Pen.closed(Pen.ring(at.plus(new Vec3(0, Obstacle.HEIGHT, 0)), obstacle.radius())), OBSTACLE, 1);
        pen.badge(Bounds.around(path).centre(), "O", OBSTACLE);
    }

    private void hazard(Targets.Hazard hazard) {
        pen.dashed(List.of(Pen.closed(Pen.ring(hazard.point(), hazard.radius()))), OBSTACLE);
        pen.badge(hazard.point(), "!", OBSTACLE);
    }

    private void exit(Targets.Segment line, int goal) {
        List<Vec3> ends = List.of(line.from(), line.to());
        pen.line(ends, GOAL, 3.5);
        handles(ends, GOAL);
        pen.badge(Bounds.around(ends).centre(), Integer.toString(goal + 1), GOAL);
    }

    private void link(OffMeshLink link) {
        List<Vec3> ends = List.of(link.from(), link.to());
        pen.line(ends, LINK, 2);
        pen.dot(link.from(), HANDLE_PIXELS + 1, link.oneWay() ? Pen.INK : LINK, link.oneWay() ? LINK : Pen.INK);
        pen.dot(link.to(), HANDLE_PIXELS + 1, LINK, Pen.INK);
        pen.badge(Bounds.around(ends).centre(), link.oneWay() ? "1" : "L", LINK);
    }

    /** One with no way to a goal is black. While the crowd walks, the starts shrink to specks. */
    private void agents(List<PathResult> paths) {
        List<Vec3> starts = project.scenario().agents();
        for (int i = 0; i < starts.size(); i++) {
            if (moment != null) {
                pen.dot(starts.get(i), 1, Pen.PAPER, Pen.INK);
            } else {
                body(starts.get(i), i < paths.size() && paths.get(i) instanceof PathResult.Missing);
            }
        }
        if (moment != null) {
            moment.agents().stream()
                    .filter(agent -> agent.status() != AgentState.Status.ARRIVED)
                    .forEach(agent -> body(agent.position(), agent.status() != AgentState.Status.WALKING));
        }
    }

    private void body(Vec3 feet, boolean stranded) {
        Agent agent = project.profiles().active().agent();
        double radius = Math.max(AGENT_PIXELS, agent.radius() * pen.view().pixelsPerMetre(feet) - 1.5);
        Vec3 head = feet.plus(new Vec3(0, agent.height() - agent.radius(), 0));
        Color fill = stranded ? Pen.INK : Pen.PAPER;
        // On the map, the head is over the feet.
        boolean upright = !pen.view().toScreen(head).equals(pen.view().toScreen(feet))
                && !pen.view().hides(feet);
        if (upright) {
            pen.line(List.of(feet, head), fill, 0.9 * radius);
        }
        pen.dot(upright ? head : feet, upright ? 0.8 * radius : radius, fill, stranded ? Pen.PAPER : Pen.INK);
    }
}
