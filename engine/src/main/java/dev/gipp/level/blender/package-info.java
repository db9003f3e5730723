/** Reads a .blend through the installed Blender. */
@NullMarked
package dev.gipp.level.blender;

import org.jspecify.annotations.NullMarked;
