/**
 * The window and its menus. Input becomes a new project; a worker thread turns the newest one into a {@code Frame}; the
 * JavaFX thread only shows frames.
 */
@NullMarked
package dev.gipp.editor;

import org.jspecify.annotations.NullMarked;
