/**
 * GINT: a level comes in and a NavMap goes out, in two stages. {@link dev.gipp.gint.raster.ColumnCache} rasterises triangles
 * into {@link dev.gipp.gint.raster.Columns}, which know nothing of agents or thresholds, and {@link dev.gipp.gint.classify.Classifier}
 * decides where an agent can stand on them. Both redo only the chunks that an edit outdates.
 */
@NullMarked
package dev.gipp.gint;

import org.jspecify.annotations.NullMarked;
