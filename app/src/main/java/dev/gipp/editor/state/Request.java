package dev.gipp.editor.state;

import dev.gipp.crowd.Traffic;
import dev.gipp.document.Document;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Targets;
import dev.gipp.paint.MapView;
import org.jspecify.annotations.Nullable;

/** All that a frame depends on. */
public record Request(
        Workspace workspace,
        MapView view,
        int floor,
        int layerLimit,
        Targets.@Nullable Segment measured,
        @Nullable Traffic traffic,
        Sight sight) {
    public Request with(Workspace other) {
        return new Request(other, view, floor, layerLimit, measured, traffic, sight);
    }

    Request with(Sight other) {
        return new Request(workspace, view, floor, layerLimit, measured, traffic, other);
    }

    /** The document with the solver whose workings the view shows. */
    Document forTheView(Document document) {
        return document.solvedFor(view, workspace.project().scenario().targets());
    }
}
