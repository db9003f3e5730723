package dev.gipp.editor;

import dev.gipp.core.Vec3;
import dev.gipp.project.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One of a document's goals or agents. */
record Marker(Kind kind, int index) {
    enum Kind {
        AGENT,
        GOAL;

        List<Vec3> points(Document document) {
            return this == GOAL ? document.goals() : document.agents();
        }

        Document edited(Document document, Consumer<List<Vec3>> change) {
            List<Vec3> points = new ArrayList<>(points(document));
            change.accept(points);
            return this == GOAL ? document.withGoals(points) : document.withAgents(points);
        }
    }

    boolean isIn(Document document) {
        return index < kind.points(document).size();
    }

    Vec3 point(Document document) {
        return kind.points(document).get(index);
    }

    Document moved(Document document, Vec3 to) {
        return kind.edited(document, points -> points.set(index, to));
    }

    Document removed(Document document) {
        return kind.edited(document, points -> points.remove(index));
    }
}
