/** Cells and portals come in; paths for agents with goals of their own go out, through one A* and one funnel. */
@NullMarked
package dev.gipp.route;

import org.jspecify.annotations.NullMarked;
