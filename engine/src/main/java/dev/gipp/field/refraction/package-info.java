/** A walkable line over ground of several costs comes in; one that bends by Snell's law, and costs no more, goes out. */
@NullMarked
package dev.gipp.field.refraction;

import org.jspecify.annotations.NullMarked;
