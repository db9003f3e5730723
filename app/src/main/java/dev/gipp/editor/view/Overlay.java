package dev.gipp.editor.view;

import static java.util.Objects.requireNonNull;

import dev.gipp.check.Approach;
import dev.gipp.core.Bounds;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.document.advice.Problem;
import dev.gipp.editor.control.Labels;
import dev.gipp.editor.model.Handle;
import dev.gipp.editor.model.Item;
import dev.gipp.editor.model.Kind;
import dev.gipp.editor.state.ControlWording;
import dev.gipp.editor.state.Depiction;
import dev.gipp.editor.state.Editor;
import dev.gipp.editor.state.Frame;
import dev.gipp.editor.state.Shortfalls;
import dev.gipp.editor.state.Simulation;
import dev.gipp.field.Targets;
import dev.gipp.graph.PathResult;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.pipeline.MovedPoints;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Draws all that lies over a view's picture, from the paths up to the selection and the tool's marks. */
record Overlay(Editor editor, Pen pen) {
    private static final Color SELECTED = Color.web("#4dd8ff");
    private static final Color MEASURED = Color.web("#ffe45c");
    private static final Color STOPPED = Color.web("#ff9d5c");
    private static final Color LINK = Color.web("#f0e442");
    private static final Color BROKEN = Color.web("#ff5c7a");
    private static final double HALO_PIXELS = 12;

    /** In pixels a metre: below this, a link is a speck. */
    private static final double LEAST_LINK_SCALE = 8;

    /** More paths than this are drawn thin, so that the map still shows. */
    private static final int FEW_ROUTES = 12;

    /** The box is the one that is being dragged out to select with, if any. */
    void draw(@Nullable Rectangle2D box) {
        Frame frame = editor.frame();
        Depiction shown = editor.shown();
        if (frame == null || shown == null) {
            return;
        }
        Simulation.Moment moment = editor.playback().moment().getValue();
        pen.hairlines(pen.view().decorations(), Pen.INK);
        links(shown.links());
        if (moment == null) {
            routes(pen.view().routes(), shown.routes().size() > FEW_ROUTES);
        }
        if (shown.isExact()) {
            shortfalls(frame.shortfalls(), moment == null);
        }
        brokenRules();
        measured(frame);
        new Markers(pen, editor.model().project(), moment, shown.paths()).draw();
        editor.model().selection().getValue().stream()
                .filter(editor.board()::has)
                .forEach(this::selected);
        draft();
        Vec3 pin = editor.viewing().pin().get();
        if (pin != null) {
            pen.halo(pin, 7, MEASURED);
            pen.label(pin, ControlWording.of(frame.outcome().bake().probe(pin).message()));
        }
        if (box != null) {
            pen.rectangle(box, SELECTED);
        }
    }

    /** From afar they would only be specks, and thousands of them would slow every frame. */
    private void links(List<OffMeshLink> links) {
        Projection view = pen.view();
        List<OffMeshLink> inSight = links.stream()
                .filter(link -> pen.isOnCanvas(link.from()) && !(view.hides(link.from()) && view.hides(link.to())))
                .toList();
        Map<Boolean, List<OffMeshLink>> bySize = inSight.stream()
                .collect(Collectors.partitioningBy(link -> view.pixelsPerMetre(link.from()) >= LEAST_LINK_SCALE));
        pen.specks(
                requireNonNull(bySize.get(false)).stream()
                        .map(OffMeshLink::from)
                        .toList(),
                LINK);
        pen.linesInDepth(
                requireNonNull(bySize.get(true)).stream().map(view::lineOf).toList(), LINK, 0.9);
    }

    private void brokenRules() {
        for (Problem problem : editor.problems().found()) {
            if (!problem.path().isEmpty() && editor.problems().current().getValue()) {
                pen.line(problem.path(), BROKEN, 2.6);
                pen.badge(problem.at(), "!", BROKEN);
            }
        }
    }

    private void routes(List<MapPicture.Stroke> strokes, boolean many) {
        Map<Boolean, List<List<Vec3>>> byHiding = strokes.stream()
                .collect(Collectors.partitioningBy(
                        MapPicture.Stroke::hidden, Collectors.mapping(MapPicture.Stroke::points, Collectors.toList())));
        if (many) {
            pen.hairlines(requireNonNull(byHiding.get(true)), Pen.INK.deriveColor(0, 1, 1, 0.25));
            pen.lines(requireNonNull(byHiding.get(false)), Pen.PAPER, 0.6);
        } else {
            pen.dashed(requireNonNull(byHiding.get(true)), Pen.PAPER);
            pen.lines(requireNonNull(byHiding.get(false)), Pen.PAPER, 1.6);
        }
    }

    private void shortfalls(Shortfalls shortfalls, boolean withWays) {
        for (MovedPoints.Moved moved : shortfalls.moved()) {
            pen.dashed(List.of(List.of(moved.given(), moved.spot().point())), Pen.PAPER);
            pen.dot(moved.spot().point(), 2.5, Pen.INK, Pen.PAPER);
        }
        List<Approach> approaches =
                shortfalls.approaches().stream().flatMap(Optional::stream).toList();
        if (withWays) {
            pen.lines(
                    approaches.stream().map(approach -> approach.way().points()).toList(),
                    STOPPED,
                    approaches.size() > FEW_ROUTES ? 0.6 : 1.6);
        }
        Set<Vec3> labelled = new HashSet<>();
        for (Approach approach : approaches) {
            if (labelled.add(approach.end().rounded(2))) {
                stop(approach, STOPPED);
                pen.label(
                        approach.end(),
                        "Stopped " + Numbers.metres(approach.remaining()) + " short by " + approach.barrier() + ".");
            }
        }
    }

    private void stop(Approach approach, Color colour) {
        pen.dashed(List.of(List.of(approach.end(), approach.target())), colour);
        pen.halo(approach.end(), 4, colour);
    }

    private void measured(Frame frame) {
        Targets.Segment ends = frame.request().measured();
        if (ends == null) {
            return;
        }
        String straight = " Straight: " + Numbers.metres(ends.from().planDistance(ends.to())) + ".";
        if (frame.measured() instanceof PathResult.Found path) {
            pen.line(path.points(), MEASURED, 2.2);
            pen.label(
                    ends.to(),
                    Labels.shortly(frame.outcome().document().solver()) + ": " + Numbers.metres(path.length())
                            + ", cost " + Numbers.fixed(path.cost(), 2) + "." + straight);
        } else if (frame.measuredApproach().isPresent()) {
            Approach approach = frame.measuredApproach().get();
            pen.line(approach.way().points(), MEASURED, 2.2);
            stop(approach, MEASURED);
            pen.label(ends.to(), "No route. " + approach.sentence() + straight);
        } else {
            pen.dashed(List.of(List.of(ends.from(), ends.to())), MEASURED);
            pen.label(ends.to(), "No route." + straight);
        }
        Stream.of(ends.from(), ends.to()).forEach(end -> pen.dot(end, 3.5, MEASURED, Pen.INK));
    }

    private void selected(Item item) {
        List<Handle> handles = Handle.of(editor.board(), item);
        Vec3 grip = handles.get(handles.size() - 1).at();
        if (item.kind() == Kind.OBJECT) {
            Bounds box = editor.board().boundsOf(item);
            pen.linesInDepth(Pen.prism(box.base(), box.max().y()), SELECTED, 1.2);
            pen.badge(grip, "+", SELECTED);
        } else {
            pen.halo(grip, item.kind() == Kind.AGENT ? HALO_PIXELS - 3 : HALO_PIXELS, SELECTED);
        }
    }

    private void draft() {
        Targets.Segment draft = editor.viewing().draft().get();
        if (draft != null) {
            boolean isBox = editor.viewing().tool().get().drawsABox();
            pen.dashed(
                    List.of(
                            isBox
                                    ? Pen.closed(Bounds.between(draft.from(), draft.to())
                                            .base())
                                    : List.of(draft.from(), draft.to())),
                    SELECTED);
            pen.dot(draft.from(), 3.5, SELECTED, Pen.INK);
        }
    }
}
