/** A file of any format comes in; a {@link dev.gipp.level.Level} goes out. */
@NullMarked
package dev.gipp.level.importer;

import org.jspecify.annotations.NullMarked;
