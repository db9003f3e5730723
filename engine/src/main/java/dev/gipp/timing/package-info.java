/** A document comes in; how long each kind of edit takes on it, through the real pipeline, goes out. */
@NullMarked
package dev.gipp.timing;

import org.jspecify.annotations.NullMarked;
