package dev.gipp.crowd;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Agents that follow fields to their goals among moving obstacles, one fixed time step at a time. The same inputs and
 * seed give the same steps. For one thread.
 */
public final class Crowd {
    /** Fields are solved again at most this often, in seconds; in between, obstacles simply push agents aside. */
    private static final double FIELD_INTERVAL = 0.5;

    /** An agent that is pressed against a wall asks for a new route at most this often. */
    private static final double REPLAN_INTERVAL = 0.25;

    /** A time step is cut into ticks in which nobody can pass through anybody, but into no more than this. */
    private static final int MAX_SUBSTEPS = 10_000;

    /** Up to this many arrivals are found by comparing references, which reads no walker. */
    private static final int FEW = 16;

    private final WalkGraph graph;
    private final double timeStep;
    private final Random random;
    private final List<AgentStart> starts;

    /** One for each start; null for a start that is off the map. */
    private final @Nullable Walker[] walkers;

    private final List<Walker> active = new ArrayList<>();
    private final List<Mover> obstacles;
    private final List<Message> warnings = new ArrayList<>();
    private final Navigator navigator;
    private final Stepper stepper;

    private final float[] trodden;
    private final List<Walker> arrivals = new ArrayList<>();
    private final List<Walker> lost = new ArrayList<>();
    private final double fastestObstacle;

    /** The most radii a second that any walker moves, or is moved. */
    private double briskness;

    private long steps;
    private double solvedAt;
    private double headwayAt;

    /**
     * Places the agents and gives them their first routes. Agents with equal targets share a field.
     *
     * @param timeStep seconds
     * @param seed for the obstacles that wander
     */
    public Crowd(
            WalkGraph graph,
            FieldSolver solver,
            List<AgentStart> agents,
            List<Obstacle> obstacles,
            double timeStep,
            long seed) {
        InputException.requireRange("time step", Setting.TIME_STEP, timeStep, 0.001, 60);
        this.graph = graph;
        this.timeStep = timeStep;
        this.random = new Random(seed);
        this.starts = List.copyOf(agents);
        this.obstacles =
                obstacles.stream().map(obstacle -> new Mover(graph, obstacle)).toList();

        this.fastestObstacle =
                obstacles.stream().mapToDouble(Obstacle::speed).max().orElse(0)
                        / graph.map().grid().cell();
        this.trodden = new float[graph.size()];
        this.walkers = new Walker[agents.size()];
        LinkTurns links = new LinkTurns(graph);
        Map<Targets, Integer> groups = new LinkedHashMap<>();
        agents.forEach(agent -> groups.putIfAbsent(agent.targets(), groups.size()));
        // Made in the order of their places, so that neighbours lie close in memory too.
        for (int i : IntStream.range(0, walkers.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> agents.get(index).position().z()))
                .toList()) {
            AgentStart agent = agents.get(i);
            int group = requireNonNull(groups.get(agent.targets()));
            walkers[i] = Spot.near(graph.map(), "Agent " + (i + 1), agent.position(), warnings::add)
                    .map(spot -> new Walker(i, graph, Place.of(graph, spot), agent, group, links))
                    .orElse(null);
            Optional.ofNullable(walkers[i]).ifPresent(active::add);
        }
        List<Plan> plans =
                groups.keySet().stream().map(targets -> Plan.of(graph, targets)).toList();
        plans.forEach(plan -> warnings.addAll(plan.warnings()));
        stepper = new Stepper(graph, active);
        navigator = new Navigator(graph, solver, plans);
        navigator.update(this.obstacles);
        navigator.plan(active);
        active.forEach(walker -> review(walker, 0));
    }

    public void step() {
        int parts = (int)
                Numbers.clamp(Math.ceil(timeStep * Math.max(4 * briskness, 1 / REPLAN_INTERVAL)), 1, MAX_SUBSTEPS);
        double seconds = timeStep / parts;
        for (int part = 0; part < parts; part++) {
            replan(time() + part * seconds);
            obstacles.forEach(obstacle -> obstacle.move(seconds, random));
            briskness = 0;
            lost.clear();
            stepper.tick(seconds, walker -> keepOffObstacles(walker, seconds), walker -> review(walker, seconds));
            if (!arrivals.isEmpty()) {
                active.removeAll(arrivals.size() > FEW ? new HashSet<>(arrivals) : arrivals);
                arrivals.clear();
            }
        }
        steps++;
    }

    /** The bookkeeping after a walker's move, done at once because a large crowd does not stay in the cache. */
    private void review(Walker walker, double seconds) {
        if (walker.status == AgentState.Status.ARRIVED) {
            arrivals.add(walker);
            return;
        }
        headwayAt = walker.setsRecord() ? time() : headwayAt;
        record(walker, seconds);
        double body = walker.radius > 0 ? walker.radius : obstacles.isEmpty() ? Double.POSITIVE_INFINITY : 1;
        briskness = Math.max(briskness, Math.max(walker.speed(), fastestObstacle) / body);
        if (walker.lost && walker.time - walker.plannedAt >= REPLAN_INTERVAL) {
            lost.add(walker);
        }
    }

    /** Strides are added to the heat map a few at a time, which touches far less memory and is lost in its blur. */
    private void record(Walker walker, double seconds) {
        double onward = walker.velocityX * walker.headingX + walker.velocityZ * walker.headingZ;
        walker.unrecorded += walker.isJumping() ? 0 : Math.max(0, onward) * seconds;
        double metres = walker.unrecorded * graph.map().grid().cell();
        if (metres >= Traffic.BLUR) {
            trodden[walker.node] += (float) metres;
            walker.unrecorded = 0;
        }
    }

    private void keepOffObstacles(Walker walker, double seconds) {
        int node = walker.node;
        double x = walker.x;
        double z = walker.z;
        for (Mover obstacle : obstacles) {
            obstacle.repel(walker);
        }
        walker.limitMove(node, x, z, (fastestObstacle + 1.25 * walker.speed()) * seconds);
    }

    private void replan(double now) {
        boolean due = !obstacles.isEmpty() && now - solvedAt >= FIELD_INTERVAL - 1e-9;
        solvedAt = due ? now : solvedAt;
        boolean outdated = due && navigator.update(obstacles);
        navigator.plan((outdated ? active : lost)
                .stream().filter(walker -> !walker.isJumping()).toList());
    }

    /** Seconds since the start. */
    public double time() {
        return steps * timeStep;
    }

    /** Whether further steps can bring nobody else to a goal. */
    public boolean isSettled() {
        return active.isEmpty()
                || (fastestObstacle == 0
                        && (obstacles.isEmpty() || time() > 4 * FIELD_INTERVAL)
                        && active.stream().allMatch(walker -> walker.status == AgentState.Status.WAITING));
    }

    /** The seconds since anybody last came nearer to a goal than they had been before. */
    public double secondsWithoutHeadway() {
        return time() - headwayAt;
    }

    /** How many of the agents with these targets, in any group, have arrived at one of their goals. */
    public int arrivalsAt(Targets targets, int goal) {
        return (int) IntStream.range(0, walkers.length)
                .filter(i -> starts.get(i).targets().forGroup("").equals(targets))
                .mapToObj(this::stateOf)
                .filter(agent -> agent.status() == AgentState.Status.ARRIVED && agent.goal() == goal)
                .count();
    }

    /** Each agent, in the order of the starts. */
    public List<AgentState> agents() {
        return IntStream.range(0, walkers.length).mapToObj(this::stateOf).toList();
    }

    private AgentState stateOf(int index) {
        Walker walker = walkers[index];
        return walker == null
                ? new AgentState(AgentState.Status.OFF_MAP, starts.get(index).position(), 0, 0, -1)
                : new AgentState(
                        walker.status,
                        walker.position(),
                        walker.time,
                        walker.distance * graph.map().grid().cell(),
                        walker.goal);
    }

    public List<Vec3> obstacles() {
        return obstacles.stream().map(Mover::position).toList();
    }

    /** The map as the obstacles leave it. */
    public WalkGraph graph() {
        return navigator.graph();
    }

    /** The present field of the first agent's targets, if any of them is on the map. */
    public Optional<Field> field() {
        return starts.isEmpty() ? Optional.empty() : navigator.field(0);
    }

    /** Where agents have walked so far. */
    public Traffic traffic() {
        return new Traffic(graph, trodden);
    }

    /** The agents and targets that are off the map. */
    public List<String> warnings() {
        return warnings.stream().map(Message::toString).toList();
    }

    /** The {@link #warnings}, for a front end to word. */
    public List<Message> messages() {
        return List.copyOf(warnings);
    }
}
