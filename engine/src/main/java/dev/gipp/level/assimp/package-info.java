/** The bytes of a model come in, and Assimp turns them into a {@link dev.gipp.level.Scene}. */
@NullMarked
package dev.gipp.level.assimp;

import org.jspecify.annotations.NullMarked;
