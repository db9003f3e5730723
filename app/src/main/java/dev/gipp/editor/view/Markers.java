package dev.gipp.editor.view;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentState;
import dev.gipp.document.Project;
import dev.gipp.editor.markup.Sketch;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.Simulation;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Draws what the designer has placed. Markers follow the project rather than the frame, so they keep up with the mouse.
 *
 * @param paths those of the agents, as far as they are known
 */
record Markers(Pen pen, Project project, Simulation.@Nullable Moment moment, List<PathResult> paths) implements Sketch {
    // Okabe and Ito's colours, lightened to carry dark text.
    private static final Map<Tint, Color> COLOURS = Map.of(
            Tint.CORAL,
            Color.web("#ff7a59"),
            Tint.YELLOW,
            Color.web("#f0e442"),
            Tint.SKY,
            Color.web("#7cc7f2"),
            Tint.AMBER,
            Color.web("#f2b134"),
            Tint.PINK,
            Color.web("#e39ac4"),
            Tint.MINT,
            Color.web("#5fd6ae"));

    private static final double AGENT_PIXELS = 4.5;
    private static final double HANDLE_PIXELS = 3.5;

    void draw() {
        Kind.placed().forEach(kind -> kind.tool().drawAll(this, project));
    }

    private static Color colourOf(Tint tint) {
        return requireNonNull(COLOURS.get(tint));
    }

    @Override
    public void badge(Vec3 point, String text, Tint tint) {
        pen.badge(point, text, colourOf(tint));
    }

    @Override
    public void handles(List<Vec3> points, Tint tint) {
        points.forEach(point -> pen.dot(point, HANDLE_PIXELS, colourOf(tint), Pen.INK));
    }

    @Override
    public void end(Vec3 point, Tint tint, boolean isHollow) {
        pen.dot(point, HANDLE_PIXELS + 1, isHollow ? Pen.INK : colourOf(tint), isHollow ? colourOf(tint) : Pen.INK);
    }

    @Override
    public void line(List<Vec3> points, Tint tint, double pixels) {
        pen.line(points, colourOf(tint), pixels);
    }

    @Override
    public void dashed(List<Vec3> points, Tint tint) {
        pen.dashed(List.of(points), colourOf(tint));
    }

    @Override
    public void link(OffMeshLink link) {
        pen.linesInDepth(List.of(pen.view().lineOf(link)), colourOf(Tint.SKY), 2);
    }

    @Override
    public void caption(Vec3 point, String text) {
        if (!text.isEmpty()) {
            pen.label(point, text);
        }
    }

    @Override
    public void area(List<Vec3> outline, Tint tint) {
        pen.area(outline, colourOf(tint));
    }

    @Override
    public void prism(List<Vec3> base, double top, Tint tint) {
        if (pen.view().hasDepth()) {
            pen.linesInDepth(Pen.prism(base, top), colourOf(tint), 1.5);
        } else {
            pen.dashed(Pen.prism(base, top), colourOf(tint));
        }
    }

    @Override
    public List<Vec3> circle(Vec3 centre, double radius) {
        return Pen.closed(Pen.ring(centre, radius));
    }

    @Override
    public Optional<Vec3> placeOfObstacle(int index) {
        return moment != null && index < moment.obstacles().size()
                ? Optional.of(moment.obstacles().get(index))
                : Optional.empty();
    }

    /** One with no way to a goal is black. While the crowd walks, its start shrinks to a speck. */
    @Override
    public void agent(int index, Vec3 start) {
        if (moment == null) {
            body(start, index < paths.size() && paths.get(index) instanceof PathResult.Missing);
            return;
        }
        pen.dot(start, 1, Pen.PAPER, Pen.INK);
        AgentState now = index < moment.agents().size() ? moment.agents().get(index) : null;
        if (now != null && now.status() != AgentState.Status.ARRIVED) {
            body(now.position(), now.status() != AgentState.Status.WALKING);
        }
    }

    private void body(Vec3 feet, boolean stranded) {
        double radius =
                project.profiles().active().agent().radius() * pen.view().pixelsPerMetre(feet) - 1.5;
        // The 3D image has the body, but from afar that is a speck.
        if (!pen.view().hasDepth() || (radius < 1 && !pen.view().hides(feet))) {
            pen.dot(
                    feet,
                    Math.max(pen.view().hasDepth() ? 2 : AGENT_PIXELS, radius),
                    stranded ? Pen.INK : Pen.PAPER,
                    stranded ? Pen.PAPER : Pen.INK);
        }
    }
}
