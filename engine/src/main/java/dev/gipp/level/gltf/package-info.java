/** A glTF file comes in; a {@link dev.gipp.level.Scene} with its poses and colliders goes out. */
@NullMarked
package dev.gipp.level.gltf;

import org.jspecify.annotations.NullMarked;
