package dev.gipp.api;

import dev.gipp.check.Approaches;
import dev.gipp.check.Checker;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Message;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.ExportTarget;
import dev.gipp.document.Project;
import dev.gipp.document.Source;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Query;
import dev.gipp.field.Start;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.Spot;
import dev.gipp.pipeline.Exporter;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bakes projects, answers questions about them, and exports them. Each method bakes what it needs. The engine remembers
 * its last results, so after a small change to a project it redoes only what that outdates.
 *
 * <p>An engine takes one call at a time, and spreads its work over all cores. Bad input throws a {@link GippException},
 * and an interrupt a {@link java.util.concurrent.CancellationException}; after either, the engine stays usable.
 */
public final class NavEngine implements AutoCloseable {
    private final Pipeline pipeline;
    private final @Nullable Thread owner;
    private boolean closed;

    private NavEngine(Backend backend) {
        pipeline = new Pipeline(backend);
        owner = backend == Backend.CPU ? null : Thread.currentThread();
    }

    /** {@return an engine that leaves OpenGL and GLFW alone, so that it can live inside a game} */
    public static NavEngine onCpu() {
        return new NavEngine(Backend.CPU);
    }

    /** {@return an engine that gives large fields to a hardware driver that has proved right and faster, and otherwise uses the CPU} It works only on the thread that made it. */
    public static NavEngine preferringGpu() {
        return new NavEngine(Backend.AUTO);
    }

    /**
     * Bakes the map, and with HALOS or OPM solves the field of the goals.
     *
     * @param project what to bake
     * @return its warnings, such as of a doubtful scale or a goal off the map
     */
    public List<String> bake(NavProject project) {
        Project settings = project.workspace().project();
        return answer(() -> Lists.concat(
                warningsOf(pipeline.update(documentOf(project))),
                settings.solving().solver().aboutUnserved(settings.scenario().targets()).stream()
                        .map(Message::toString)
                        .toList()));
    }

    /**
     * {@return the walkable ground of all floors, in square metres}
     *
     * @param project what to measure
     */
    public double walkableArea(NavProject project) {
        return answer(() -> pipeline.map(documentOf(project)).walkableArea());
    }

    /**
     * {@return the ground that players use, in square metres} That is what the project's own points reach; failing those,
     * the level's start markers; failing those, the ground that looks most like a floor.
     *
     * @param project what to measure
     */
    public double playableArea(NavProject project) {
        return answer(() -> pipeline.bakeOf(documentOf(project)).playable().area());
    }

    /**
     * {@return a point on the playable ground; none if nothing is walkable}
     *
     * @param project where to look
     */
    public Optional<Point> playablePoint(NavProject project) {
        return answer(
                () -> pipeline.bakeOf(documentOf(project)).playable().place().map(Point::of));
    }

    /**
     * {@return the objects that are left out of the bake unasked, such as a sky, each with the reason}
     *
     * @param project what to look at
     */
    public Map<String, String> leftOut(NavProject project) {
        Map<String, String> reasons = new LinkedHashMap<>();
        if (project.workspace().source() instanceof Source.Geometry geometry) {
            answer(() -> pipeline.survey(documentOf(project), geometry).leftOut())
                    .forEach(object -> reasons.putIfAbsent(object.object(), object.reason()));
        }
        return Collections.unmodifiableMap(reasons);
    }

    /**
     * {@return the verdict on the surface nearest to a point, in the point's own column}
     *
     * @param project where to look
     * @param at the point
     */
    public Verdict probe(NavProject project, Point at) {
        return new Verdict(answer(() -> pipeline.bakeOf(documentOf(project).visiting(List.of(at.vector())))
                .probe(at.vector())));
    }

    /**
     * {@return the way to the nearest of the project's goals} With HALOS or OPM, further starts reuse the field.
     *
     * @param project the level and its goals
     * @param from the start, which {@link #snap snaps} to walkable ground
     */
    public Route route(NavProject project, Point from) {
        return answer(() -> toNearestGoal(project, new Start(from.vector(), ""), false));
    }

    /**
     * {@return the way to the nearest of the project's goals that are in a group}
     *
     * @param project the level and its goals
     * @param from the start
     * @param group the name of the group, or of one goal
     */
    public Route routeToGroup(NavProject project, Point from, String group) {
        return answer(() -> toNearestGoal(project, new Start(from.vector(), group), false));
    }

    /**
     * {@return the way between two points, whatever goals the project has} With HALOS or OPM each call solves a field, so
     * for many routes choose another solver.
     *
     * @param project the level
     * @param from the start, which {@link #snap snaps} to walkable ground
     * @param to the goal, which snaps too
     */
    public Route route(NavProject project, Point from, Point to) {
        return answer(() -> between(project, from, to, false));
    }

    /**
     * {@return the way to the nearest of the project's goals or, if there is none, as near to one as an agent can get}
     *
     * @param project the level and its goals
     * @param from the start
     */
    public Route partialRoute(NavProject project, Point from) {
        return answer(() -> toNearestGoal(project, new Start(from.vector(), ""), true));
    }

    /**
     * {@return the way between two points or, if there is none, as near to the second as an agent can get}
     *
     * @param project the level
     * @param from the start
     * @param to the goal, which may be on no walkable ground
     */
    public Route partialRoute(NavProject project, Point from, Point to) {
        return answer(() -> between(project, from, to, true));
    }

    /**
     * {@return where a start or a goal at this point counts; none if no walkable ground is within reach} That is on the floor
     * that it stands over, on its own side of walls and slabs.
     *
     * @param project the level
     * @param at the point, such as an object's position
     */
    public Optional<Point> snap(NavProject project, Point at) {
        return answer(() -> Spot.near(pipeline.map(documentOf(project).visiting(List.of(at.vector()))), at.vector())
                .map(spot -> Point.of(spot.point())));
    }

    /**
     * {@return the problems of each of the project's profiles, errors first}
     *
     * @param project what to check
     */
    public List<Finding> check(NavProject project) {
        return answer(() -> {
            try (Checker checker = new Checker()) {
                return project.profiles().stream()
                        .flatMap(profile -> checker.check(project.workspace().forProfile(profile), pipeline).stream()
                                .map(problem -> new Finding(problem, profile)))
                        .sorted(Comparator.comparing(finding -> !finding.isError()))
                        .toList();
            }
        });
    }

    /**
     * Writes one file for the active profile. If that fails, the old file stays whole.
     *
     * @param project what to export
     * @param file its extension names the format: .navmap, .png, .json, .glb, .obj, .bin (Detour) or .tres (Godot 4)
     * @return the warnings of the bake and of the format
     */
    public List<String> export(NavProject project, Path file) {
        return answer(() -> write(project, List.of(ExportTarget.of(file))));
    }

    /**
     * Writes the exports that a .gipp project lists, for each of its profiles, as {@code gipp bake} does. It refuses a project that lists none.
     *
     * @param project what to export
     * @return the warnings of the bakes and of the formats
     */
    public List<String> exportAll(NavProject project) {
        return answer(() -> write(project, project.workspace().project().exportsForEachProfile()));
    }

    /** Frees the OpenGL context, if there is one. */
    @Override
    public synchronized void close() {
        requireOwner();
        if (!closed) {
            closed = true;
            pipeline.close();
        }
    }

    private Route toNearestGoal(NavProject project, Start from, boolean partial) {
        Document document = documentOf(project).withStarts(List.of(from));
        Outcome outcome = pipeline.update(document);
        List<Message> warnings = new ArrayList<>(outcome.warnings());
        warnings.removeAll(outcome.bake().warnings());
        return new Route(
                outcome.paths().get(0),
                partial
                        ? new Approaches(pipeline, document)
                                .ofAgents(outcome.paths())
                                .get(0)
                        : Optional.empty(),
                warnings,
                pipeline.map(document),
                project.workspace().project().profiles().active().speed());
    }

    private Route between(NavProject project, Point from, Point to, boolean partial) {
        List<Query> query = List.of(new Query(from.vector(), to.vector()));
        Document document = documentOf(project).visiting(Query.endsOf(query));
        List<Message> warnings = new ArrayList<>();
        List<PathResult> paths = pipeline.answer(document, query, warnings::add);
        return new Route(
                paths.get(0),
                partial
                        ? new Approaches(pipeline, document)
                                .ofQueries(query, paths)
                                .get(0)
                        : Optional.empty(),
                warnings,
                pipeline.map(document),
                project.workspace().project().profiles().active().speed());
    }

    private List<String> write(NavProject project, List<ExportTarget> targets) {
        if (targets.isEmpty()) {
            throw new InputException(
                    "The project lists no exports. Add them in the editor, or export one file by its name.");
        }
        List<String> warnings = new ArrayList<>();
        new Exporter(pipeline, file -> {}, warning -> warnings.add(warning.toString()))
                .write(project.workspace(), targets);
        pipeline.bakeOf(documentOf(project)).advice().forEach(problem -> warnings.add(problem.inFull()));
        return List.copyOf(warnings);
    }

    private static List<String> warningsOf(Outcome outcome) {
        return Lists.concat(
                outcome.warnings().stream().map(Message::toString).toList(),
                outcome.bake().advice().stream().map(Problem::inFull).toList());
    }

    private static Document documentOf(NavProject project) {
        return project.workspace().document().withAgents(List.of());
    }

    private synchronized <T> T answer(Supplier<T> work) {
        requireOwner();
        if (closed) {
            throw new IllegalStateException("This engine is closed.");
        }
        return GippException.translating(work);
    }

    /** On another thread OpenGL would crash the process. */
    private void requireOwner() {
        if (owner != null && !Thread.currentThread().equals(owner)) {
            throw new IllegalStateException(
                    "This engine works only on the thread that made it, " + owner.getName() + ".");
        }
    }
}
