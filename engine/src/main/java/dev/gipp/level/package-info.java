/** The level: named objects in metres with Y up, their meshes, and what is known of their shape. */
@NullMarked
package dev.gipp.level;

import org.jspecify.annotations.NullMarked;
