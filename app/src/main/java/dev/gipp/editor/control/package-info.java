/** Small controls and wording that the views and the panels share. */
@NullMarked
package dev.gipp.editor.control;

import org.jspecify.annotations.NullMarked;
