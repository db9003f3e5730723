/** Tells which triangles enclose solid matter, within one mesh and across the objects of a level. */
@NullMarked
package dev.gipp.gint.solid;

import org.jspecify.annotations.NullMarked;
