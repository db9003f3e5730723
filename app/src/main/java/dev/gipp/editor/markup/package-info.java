/**
 * A class for each kind of markup, which says what its tool is called, how it places an item and how that is drawn. No
 * JavaFX.
 */
@NullMarked
package dev.gipp.editor.markup;

import org.jspecify.annotations.NullMarked;
