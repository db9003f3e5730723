/** An offscreen OpenGL context, with thin owners for shader programs and buffers. Knows nothing of levels. */
@NullMarked
package dev.gipp.gl;

import org.jspecify.annotations.NullMarked;
