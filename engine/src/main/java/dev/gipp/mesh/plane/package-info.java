/** Geometry as seen from above, and cutting an outline into convex faces. It knows nothing of tiles or heights. */
@NullMarked
package dev.gipp.mesh.plane;

import org.jspecify.annotations.NullMarked;
