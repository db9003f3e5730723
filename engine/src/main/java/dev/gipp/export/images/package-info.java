/** Writes a map and its field as data images with a manifest, for shaders to sample. */
@NullMarked
package dev.gipp.export.images;

import org.jspecify.annotations.NullMarked;
