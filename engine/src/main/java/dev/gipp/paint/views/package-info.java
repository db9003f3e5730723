/** A view and its data come in; each tile's colour and a legend go out, with one class for each view. */
@NullMarked
package dev.gipp.paint.views;

import org.jspecify.annotations.NullMarked;
