/**
 * The editor's state and its background work. Everything here is called on the JavaFX thread, which never computes or
 * waits: it hands immutable values to workers, and gets finished ones back.
 */
@NullMarked
package dev.gipp.editor.state;

import org.jspecify.annotations.NullMarked;
