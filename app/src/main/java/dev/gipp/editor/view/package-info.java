/** The map and the 3D view. Both draw the same markers and take the same input, through a {@code Projection}. */
@NullMarked
package dev.gipp.editor.view;

import org.jspecify.annotations.NullMarked;
