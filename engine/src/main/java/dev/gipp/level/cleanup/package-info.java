/**
 * A scene as an engine exported it comes in. A level goes out, without what the file or the geometry shows to be no
 * part of it.
 */
@NullMarked
package dev.gipp.level.cleanup;

import org.jspecify.annotations.NullMarked;
