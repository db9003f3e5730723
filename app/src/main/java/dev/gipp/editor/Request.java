package dev.gipp.editor;

import dev.gipp.export.MapView;
import dev.gipp.project.Document;

/**
 * What the window wants to show.
 *
 * @param floor from 0 upwards, or {@link Slice#ALL_FLOORS}
 */
record Request(Document document, MapView view, int floor) {}
