/** Writes a .navpack: the walkable ground and its fields, packed so that a game reads them in place. */
@NullMarked
package dev.gipp.export.navpack;

import org.jspecify.annotations.NullMarked;
