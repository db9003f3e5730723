package dev.gipp.timing;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Parallel;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Scatter;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.ObjectOverride;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.field.Plan;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.pipeline.LevelSurvey;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Times each kind of edit on one document. No round finds its result cached. */
public final class EditTimer implements AutoCloseable {
    private static final int PLACES = 16;

    private final Document document;
    private final Backend backend;
    private final Stopwatch stopwatch;
    private final Pipeline pipeline;

    /** Where goals and the box go: on the map's largest island. */
    private final List<Vec3> places;

    private final List<Vec3> goals;

    public EditTimer(Document document, Backend backend, Stopwatch stopwatch) {
        this.document = document.withTargets(Targets.NONE).withAgents(List.of());
        this.stopwatch = stopwatch;
        this.pipeline = new Pipeline(backend);
        this.backend = pipeline.update(this.document).backend();
        WalkGraph graph = pipeline.graph(this.document);
        this.places = graph.size() == 0 ? List.of() : Scatter.overLargestIsland(graph, PLACES, new Random(1));
        this.goals = document.goals().isEmpty() ? places : document.goals();
    }

    /** The one that does the work. */
    public Backend backend() {
        return backend;
    }

    /** The goals that fields are timed for, one at a time: the document's, or else random ones. */
    public List<Vec3> goals() {
        return goals;
    }

    /** The median in milliseconds; empty if the edit does not apply to this input. */
    public OptionalDouble time(Edit edit) {
        if ((edit.needsTriangles() && document.source() instanceof Source.Baked)
                || (places.isEmpty() && (edit == Edit.MOVE || !edit.needsTriangles()))) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                switch (edit) {
                    case BAKE -> timeBake();
                    case THRESHOLD, RADIUS, HEIGHT, STEP -> timeRules(edit::applyTo);
                    case MOVE -> timeMove();
                    case HALOS -> timeField(Solver.HALOS);
                    case OPM -> timeField(Solver.OPM);
                    case MESH -> timeMesh();
                });
    }

    private double timeBake() {
        Deque<Pipeline> used = new ArrayDeque<>();
        try {
            return stopwatch.median(round -> {
                Optional.ofNullable(used.poll()).ifPresent(Pipeline::close);
                used.add(new Pipeline(backend));
                return () -> used.element().map(document);
            });
        } finally {
            used.forEach(Pipeline::close);
        }
    }

    /** To the other rules and back again, in turn. */
    private double timeRules(UnaryOperator<Rules> change) {
        Document changed = document.withRules(change);
        pipeline.map(document);
        return stopwatch.median(round -> () -> pipeline.map(round % 2 == 0 ? changed : document));
    }

    /** The box jumps to each place untimed, and is timed on its metre from there. */
    private double timeMove() {
        LevelSurvey survey = pipeline.survey(document, (Source.Geometry) document.source());
        Level level = survey.level();
        String name = "Box " + UUID.randomUUID();
        Vec3 home = survey.region().centre();
        LevelObject box = new LevelObject(
                name, new MeshBuilder("").box(-0.5, 0, -0.5, 0.5, 1, 0.5).build(), Transform.translation(home));
        Grid grid = pipeline.map(document).grid();
        // Within fixed bounds, so that a box at the level's edge does not lay a new grid.
        Bounds bounds = Objects.requireNonNullElse(
                document.settings().bounds(),
                new Bounds(
                        survey.region().min().minus(new Vec3(0, 1, 0)),
                        survey.region().max().plus(new Vec3(0, 2, 0))));
        BakeSettings settings = document.settings()
                .withIgnored(List.of())
                .withBounds(bounds)
                .withResolution(new Resolution.Cell(grid.cell()));
        Document with = Document.of(new Source.Geometry(level.withObjects(Lists.plus(level.objects(), box))));
        Function<Vec3, Document> at = place -> with.withSettings(
                settings.withOverrides(List.of(ObjectOverride.none(name, 0).withMove(place.minus(home)))));
        return stopwatch.median(round -> {
            Vec3 place = places.get(round % places.size());
            pipeline.map(at.apply(place));
            Document moved = at.apply(place.plus(new Vec3(1, 0, 0)));
            return () -> pipeline.map(moved);
        });
    }

    private double timeField(Solver solver) {
        WalkGraph graph = pipeline.graph(document);
        return stopwatch.median(round -> () -> {
            Plan plan = Plan.of(graph, Targets.of(List.of(goals.get(round % goals.size()))));
            if (plan.isEmpty()) {
                throw new InputException(plan.whyEmpty());
            }
            pipeline.solver(solver).solve(graph, plan, List.of());
        });
    }

    /** From the bare map, and with every polygon's heights, which are otherwise made when first needed. */
    private double timeMesh() {
        NavMap map = pipeline.map(document);
        return stopwatch.median(round -> () -> Parallel.map(
                NavMesh.of(new WalkGraph(map), document.meshing().maxCorners()).cells(),
                cell -> cell.heightAt(cell.outline().get(0))));
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
