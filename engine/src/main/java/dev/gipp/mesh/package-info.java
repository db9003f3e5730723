/** The walkable tiles come in; a {@link dev.gipp.mesh.NavMesh} of few convex cells, joined by portals, goes out. */
@NullMarked
package dev.gipp.mesh;

import org.jspecify.annotations.NullMarked;
