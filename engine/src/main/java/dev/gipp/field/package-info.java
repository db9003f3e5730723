/** A NavMap and goals come in; a {@link dev.gipp.field.Field}, every tile's way to the nearest goal, goes out. */
@NullMarked
package dev.gipp.field;

import org.jspecify.annotations.NullMarked;
