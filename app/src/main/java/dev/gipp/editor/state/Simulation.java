package dev.gipp.editor.state;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.AgentStart;
import dev.gipp.crowd.AgentState;
import dev.gipp.crowd.Crowd;
import dev.gipp.crowd.Obstacle;
import dev.gipp.crowd.Traffic;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.halos.Halos;
import dev.gipp.field.opm.Opm;
import dev.gipp.pipeline.Crowds;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A crowd that walks on through edits: on a new map, or with new goals, each agent goes on from where it is. For one thread. */
public final class Simulation {

    /** The crowd at one moment. */
    public record Moment(
            double time,
            List<AgentState> agents,
            List<Vec3> obstacles,
            @Nullable Traffic traffic) {}

    private final Frame frame;
    private final Crowd crowd;

    /** Where the crowd stood when this one took over. */
    private final Moment before;

    private double owed;

    /** Starts from the project's own places, or goes on from a moment of the same agents. */
    Simulation(Frame frame, @Nullable Moment earlier) {
        Document document = frame.outcome().document();
        AgentProfile profile = frame.project().profiles().active();
        List<Obstacle> obstacles = frame.project().scenario().obstacles();
        this.frame = frame;
        this.before = earlier != null
                ? earlier
                : new Moment(
                        0,
                        document.agents().stream()
                                .map(start -> new AgentState(AgentState.Status.WALKING, start, 0, 0, -1))
                                .toList(),
                        List.of(),
                        null);
        List<AgentStart> starts = IntStream.range(0, before.agents.size())
                .filter(index -> before.agents.get(index).status() != AgentState.Status.ARRIVED)
                .mapToObj(index -> new AgentStart(
                        before.agents.get(index).position(),
                        profile.speed(),
                        frame.map().agent().radius(),
                        document.targets().forGroup(document.starts().get(index).group())))
                .toList();
        // The OpenGL context belongs to the thread that bakes.
        FieldSolver fields = document.solver() == Solver.OPM ? new Opm() : Halos.onCpu();
        FieldSolver solver = Crowds.solverFor(document.solver(), fields, frame.map());
        this.crowd = Crowds.start(
                frame.graph(), solver, starts, obstacles, Crowds.TIME_STEP, new Random(Crowds.RANDOM_SEED));
    }

    /** Whether it walks on this frame's map, with its goals, obstacles and speed. */
    boolean isFor(Frame other) {
        return frame.graph().equals(other.graph()) && frame.project().equals(other.project());
    }

    boolean hasTheAgentsOf(Frame other) {
        return frame.outcome()
                .document()
                .agents()
                .equals(other.outcome().document().agents());
    }

    /** Steps are whole, so what is left of the time is kept for the next call. */
    void advance(double seconds) {
        for (owed += seconds; owed >= Crowds.TIME_STEP - 1e-9; owed -= Crowds.TIME_STEP) {
            Cancellation.check();
            crowd.step();
        }
    }

    Moment moment(boolean withTraffic) {
        Iterator<AgentState> walking = crowd.agents().iterator();
        List<AgentState> agents = new ArrayList<>();
        for (AgentState old : before.agents) {
            AgentState now = old.status() == AgentState.Status.ARRIVED ? null : walking.next();
            agents.add(
                    now == null
                            ? old
                            : new AgentState(
                                    now.status(),
                                    now.position(),
                                    old.time() + now.time(),
                                    old.distance() + now.distance(),
                                    now.goal()));
        }
        return new Moment(before.time + crowd.time(), agents, crowd.obstacles(), withTraffic ? crowd.traffic() : null);
    }
}
