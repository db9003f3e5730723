/** Writes a navmesh as Detour's tiles, which Recast's own runtime loads. */
@NullMarked
package dev.gipp.export.detour;

import org.jspecify.annotations.NullMarked;
