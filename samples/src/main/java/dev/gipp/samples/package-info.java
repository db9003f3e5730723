/** Generates the sample levels. Run {@code samples/generate} after changing one. */
@NullMarked
package dev.gipp.samples;

import org.jspecify.annotations.NullMarked;
