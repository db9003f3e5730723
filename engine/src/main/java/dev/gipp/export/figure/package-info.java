/**
 * A picture of a map comes in; an image to save goes out. All is plotted by hand, because Java 2D needs a display's
 * libraries and draws differently from one machine to the next.
 */
@NullMarked
package dev.gipp.export.figure;

import org.jspecify.annotations.NullMarked;
