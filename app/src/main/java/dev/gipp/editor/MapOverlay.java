package dev.gipp.editor;

import dev.gipp.core.Vec3;
import dev.gipp.export.MapPicture;
import dev.gipp.field.PathResult;
import dev.gipp.project.Document;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.shape.Circle;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;

/** The paths and markers over the map. Markers follow the document, so they keep up with the mouse while a field is solved. */
final class MapOverlay extends Group {
    private static final PseudoClass STRANDED = PseudoClass.getPseudoClass("stranded");
    private static final double GOAL_RADIUS = 9;
    private static final double AGENT_RADIUS = 6;

    private final Path outlines = new Path();
    private final Path lines = new Path();
    private final Path hiddenLines = new Path();
    private final Group agents = new Group();
    private final Group goals = new Group();

    MapOverlay() {
        outlines.getStyleClass().add("route-outline");
        lines.getStyleClass().add("route");
        hiddenLines.getStyleClass().add("route-hidden");
        setManaged(false);
        setMouseTransparent(true);
        getChildren().addAll(List.of(hiddenLines, outlines, lines, agents, goals));
    }

    void show(Frame frame, Document document, Viewport viewport) {
        outlines.getElements().setAll(elementsOf(frame, false, viewport));
        lines.getElements().setAll(elementsOf(frame, false, viewport));
        hiddenLines.getElements().setAll(elementsOf(frame, true, viewport));
        place(goals, "goal", GOAL_RADIUS, document.goals(), viewport);
        place(agents, "agent", AGENT_RADIUS, document.agents(), viewport);
        List<PathResult> results = frame.outcome().paths();
        for (int i = 0; i < document.agents().size(); i++) {
            boolean stranded = i < results.size() && results.get(i) instanceof PathResult.Missing;
            agents.getChildren().get(i).pseudoClassStateChanged(STRANDED, stranded);
        }
    }

    private static List<PathElement> elementsOf(Frame frame, boolean hidden, Viewport viewport) {
        List<PathElement> elements = new ArrayList<>();
        for (MapPicture.Stroke stroke : frame.strokes()) {
            List<Vec3> path = stroke.hidden() == hidden ? stroke.points() : List.of();
            for (int i = 0; i < path.size(); i++) {
                Point2D point = viewport.toScreen(path.get(i));
                elements.add(i == 0 ? new MoveTo(point.getX(), point.getY()) : new LineTo(point.getX(), point.getY()));
            }
        }
        return elements;
    }

    private static void place(Group markers, String style, double radius, List<Vec3> points, Viewport viewport) {
        while (markers.getChildren().size() < points.size()) {
            Circle circle = new Circle(radius);
            circle.getStyleClass().add(style);
            markers.getChildren().add(circle);
        }
        markers.getChildren().remove(points.size(), markers.getChildren().size());
        for (int i = 0; i < points.size(); i++) {
            Point2D point = viewport.toScreen(points.get(i));
            markers.getChildren().get(i).setLayoutX(point.getX());
            markers.getChildren().get(i).setLayoutY(point.getY());
        }
    }
}
