/**
 * A level and its map come in. What looks like water, foliage, a decal, a character or a closed door goes out, with a
 * fix to try.
 */
@NullMarked
package dev.gipp.check.guess;

import org.jspecify.annotations.NullMarked;
