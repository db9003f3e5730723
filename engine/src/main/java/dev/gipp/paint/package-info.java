/**
 * What a picture of a map is made from: the choice of view, the slice of floors, legends and colours. Exports, the 3D
 * renderer and the editor all paint with it.
 */
@NullMarked
package dev.gipp.paint;

import org.jspecify.annotations.NullMarked;
