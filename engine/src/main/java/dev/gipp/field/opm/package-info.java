/**
 * Optimal path maps: the true shortest way from every tile, as seen from above. It is Dijkstra's algorithm over
 * obstacle corners, in which each corner lays a cone of distances over the wedge that it newly sees.
 */
@NullMarked
package dev.gipp.field.opm;

import org.jspecify.annotations.NullMarked;
