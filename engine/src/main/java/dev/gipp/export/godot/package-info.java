/** Writes a navmesh as Godot's resources and scenes. */
@NullMarked
package dev.gipp.export.godot;

import org.jspecify.annotations.NullMarked;
