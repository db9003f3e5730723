/** Turns a navmesh's detail triangles into few convex polygons that carry their own heights, for engines that have no detail mesh. */
@NullMarked
package dev.gipp.mesh.coarse;

import org.jspecify.annotations.NullMarked;
