/**
 * A view of a map comes in; an image goes out, bare or as a figure with paths and a legend. All is plotted by hand,
 * because Java 2D needs a display's libraries and draws differently from one machine to the next.
 */
@NullMarked
package dev.gipp.paint.picture;

import org.jspecify.annotations.NullMarked;
