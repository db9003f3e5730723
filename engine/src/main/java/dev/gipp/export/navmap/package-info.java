/** Writes and reads the .navmap file, which holds a whole navigation map. */
@NullMarked
package dev.gipp.export.navmap;

import org.jspecify.annotations.NullMarked;
