/** What the editor edits and how, with no JavaFX: items, tools, drags and the history. Projects come in and go out. */
@NullMarked
package dev.gipp.editor.model;

import org.jspecify.annotations.NullMarked;
