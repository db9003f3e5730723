/** A level, a picture of its map and a camera come in; a 3D image goes out, with the depth and the object of each pixel. */
@NullMarked
package dev.gipp.render;

import org.jspecify.annotations.NullMarked;
