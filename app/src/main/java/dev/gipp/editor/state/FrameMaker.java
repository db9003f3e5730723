package dev.gipp.editor.state;

import dev.gipp.check.Approach;
import dev.gipp.check.Approaches;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.document.file.Query;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Targets;
import dev.gipp.field.halos.Halos;
import dev.gipp.field.opm.Opm;
import dev.gipp.graph.PathResult;
import dev.gipp.graph.WalkGraph;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.Window;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.Bake;
import dev.gipp.pipeline.Outcome;
import dev.gipp.pipeline.Pipeline;
import dev.gipp.preview.Preview;
import dev.gipp.preview.Previewer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a request's frame, or a preview where that would be too slow for a drag. It needs no JavaFX. For one thread at a time. */
public final class FrameMaker implements AutoCloseable {
    private final Pipeline pipeline;
    private final Pace pace = new Pace();
    private @Nullable Frame last;
    private @Nullable Previewer previewer;

    private record Measure(PathResult path, Optional<Approach> approach) {}

    public FrameMaker(Backend backend) {
        this.pipeline = new Pipeline(backend);
    }

    Pipeline pipeline() {
        return pipeline;
    }

    /** Empty if the exact frame is quick enough, or if nothing can stand in for it. */
    public Optional<Depiction> preview(Request request) {
        Frame before = last;
        if (before == null || !isAnEditOf(before, request)) {
            return Optional.empty();
        }
        Document document = request.workspace().document();
        Pace.Change change = Pace.Change.between(before.request().workspace().document(), document);
        boolean altersTheMap = change == Pace.Change.MAP || change == Pace.Change.THRESHOLDS;
        if (!pace.isSlow(change, before.map()) || (altersTheMap && !Previewer.followsTheMap(request.view()))) {
            return Optional.empty();
        }

        Optional<Bake> baked = change == Pace.Change.MAP
                ? bakeOnTheGridOf(before, document)
                : Optional.of(before.outcome().bake());
        return baked.map(bake -> previewOf(request, document, bake, before));
    }

    /** Empty if the edit asks for another grid, or if the bake is refused: the exact frame knows what to do about that. */
    private Optional<Bake> bakeOnTheGridOf(Frame before, Document document) {
        BakeSettings old = before.outcome().document().settings();
        if (!old.resolution().equals(document.settings().resolution())
                || !Objects.equals(old.bounds(), document.settings().bounds())) {
            return Optional.empty();
        }
        // Points to keep that were off the map a moment ago would stop this bake too.
        boolean hasSameSeeds = before.project()
                .settings()
                .keepReachable()
                .equals(document.settings().keepReachable());
        Document usable = hasSameSeeds
                ? document.withSettings(document.settings().withKeepReachable(old.keepReachable()))
                : document;
        try {
            return Optional.of(pipeline.bakeOn(usable, before.map().grid()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private Depiction previewOf(Request request, Document document, Bake bake, Frame before) {
        Document solved = request.forTheView(document);
        FieldSolver solver = solved.solver() == Solver.OPM ? new Opm() : Halos.onCpu();
        Preview preview = previewerFor(before)
                .show(
                        bake.playable(),
                        document.settings().rules().thresholds(),
                        solved.targets(),
                        document.starts().stream().limit(Depiction.MOST_ROUTES).toList(),
                        solver);
        return Depiction.of(
                request,
                bake,
                preview.picture(),
                preview.paths(),
                before.depiction().polygons(),
                false);
    }

    private static boolean isAnEditOf(Frame before, Request request) {
        Request earlier = before.request();
        return earlier.with(request.workspace()).equals(request)
                && earlier.workspace().source().equals(request.workspace().source())
                && !earlier.workspace().document().equals(request.workspace().document());
    }

    /** Spends an idle moment on what the first preview of a drag would otherwise wait for. */
    public void prepare() {
        Frame frame = last;
        if (frame != null && Stream.of(Pace.Change.values()).anyMatch(change -> pace.isSlow(change, frame.map()))) {
            previewerFor(frame);
        }
    }

    private Previewer previewerFor(Frame frame) {
        if (previewer == null || !previewer.follows(frame.picture())) {
            previewer = new Previewer(frame.picture(), frame.request().view(), previewer);
        }
        return previewer;
    }

    public Frame exact(Request request) {
        Frame before = last;
        if (before != null && before.request().with(request.sight()).equals(request)) {
            MapPicture picture =
                    before.picture().in(request.sight().windowOn(before.map().grid()));
            last = before.with(depict(request, before.outcome(), picture));
            return last;
        }
        if (before != null
                && !before.request()
                        .workspace()
                        .source()
                        .equals(request.workspace().source())) {
            // Two levels need not fit in memory together.
            before = null;
            last = null;
            previewer = null;
        }
        Frame frame = compute(request);
        if (before == null || before.request().view() != request.view()) {
            pace.forget();
        } else if (isAnEditOf(before, request)) {
            pace.note(
                    Pace.Change.between(
                            before.request().workspace().document(),
                            request.workspace().document()),
                    frame.milliseconds());
        }
        last = frame;
        return frame;
    }

    private Frame compute(Request request) {
        Laps laps = new Laps();
        Document document = laps.time(
                "Map", () -> pipeline.withoutStraySeeds(request.workspace().document()));
        // Finding the floors takes as long as the map itself, so it waits until one is chosen.
        int floor = request.floor() == Slice.ALL_FLOORS
                ? Slice.ALL_FLOORS
                : laps.time(
                        "Floors",
                        () -> Math.min(
                                request.floor(), pipeline.map(document).floors().count() - 1));
        WalkGraph graph = laps.time("Graph", () -> pipeline.graph(document));
        Outcome outcome = laps.time("Field and paths", () -> pipeline.update(document));
        Shortfalls shortfalls =
                laps.time("Partial paths", () -> Shortfalls.of(pipeline, outcome, Depiction.MOST_ROUTES));
        Optional<Measure> measured = Optional.ofNullable(request.measured())
                .map(ends -> laps.time("Measure", () -> measure(document, ends)));
        ViewData data = laps.time(
                "View",
                () -> pipeline.viewData(request.forTheView(document), request.view())
                        .withTraffic(request.traffic())
                        .withLayerLimit(request.layerLimit()));
        Depiction depiction = laps.time("Picture", () -> depict(request, outcome, paint(data, request, floor)));
        return new Frame(
                depiction,
                outcome,
                graph,
                shortfalls,
                measured.map(Measure::path).orElse(null),
                measured.flatMap(Measure::approach),
                outcome.bake().survey() == null
                        ? List.of()
                        : outcome.bake().survey().leftOut(),
                laps.milliseconds());
    }

    private Measure measure(Document document, Targets.Segment ends) {
        List<Query> query = List.of(new Query(ends.from(), ends.to()));
        Document visiting = document.visiting(Query.endsOf(query));
        List<PathResult> paths = pipeline.paths(visiting, query);
        return new Measure(
                paths.get(0),
                new Approaches(pipeline, visiting).ofQueries(query, paths).get(0));
    }

    /** A view that does not depend on the goal is not painted again when that moves. */
    private MapPicture paint(ViewData data, Request request, int floor) {
        Window window = request.sight().windowOn(data.map().grid());
        boolean isPainted = last != null
                && last.request().view() == request.view()
                && last.picture().slice().floor() == floor
                && last.picture().data().equals(data);
        return last != null && isPainted
                ? last.picture().in(window)
                : new MapPicture(data, request.view(), floor, window);
    }

    private static Depiction depict(Request request, Outcome outcome, MapPicture picture) {
        List<List<Vec3>> polygons = picture.data().mesh() == null
                ? List.of()
                : picture.data().mesh().outlines();
        return Depiction.of(request, outcome.bake(), picture, outcome.paths(), polygons, true);
    }

    @Override
    public void close() {
        pipeline.close();
    }
}
