/** A project and its map come in; the problems that a designer should hear of go out, each with a place and a remedy. */
@NullMarked
package dev.gipp.check;

import org.jspecify.annotations.NullMarked;
