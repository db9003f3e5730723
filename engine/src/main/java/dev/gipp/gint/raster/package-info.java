/**
 * GINT's first half: renders a level's triangles from above into columns, which list every face that a vertical line
 * meets. The agent plays no part, so a change of its size reruns nothing here.
 */
@NullMarked
package dev.gipp.gint.raster;

import org.jspecify.annotations.NullMarked;
