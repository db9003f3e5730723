package dev.gipp.editor.state;

import dev.gipp.crowd.Traffic;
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
        @Nullable Traffic traffic) {}
