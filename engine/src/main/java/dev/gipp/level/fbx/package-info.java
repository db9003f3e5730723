/** An FBX file comes in; a {@link dev.gipp.level.Scene} goes out. */
@NullMarked
package dev.gipp.level.fbx;

import org.jspecify.annotations.NullMarked;
