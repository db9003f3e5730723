/** The panels around the views, one controller for each FXML file. They show the project, and turn input into edits. */
@NullMarked
package dev.gipp.editor.panel;

import org.jspecify.annotations.NullMarked;
