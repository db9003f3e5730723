/** A model file or grid map comes in; a {@link dev.gipp.level.Level} of named objects, in metres with Y up, goes out. */
@NullMarked
package dev.gipp.level;

import org.jspecify.annotations.NullMarked;
