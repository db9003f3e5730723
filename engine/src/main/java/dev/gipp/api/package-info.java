/**
 * The engine for other Java programs: a {@link dev.gipp.api.NavProject} says what to bake, and a
 * {@link dev.gipp.api.NavEngine} answers questions about it and exports it.
 *
 * <p>These types keep working in every later release. The engine's other packages are public only for its own use.
 * Space is in metres, Y up and right-handed.
 */
@NullMarked
package dev.gipp.api;

import org.jspecify.annotations.NullMarked;
