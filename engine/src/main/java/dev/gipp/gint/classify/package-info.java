/**
 * GINT's second half: turns columns into a navigation map, by judging each surface for an agent. The cost depends on
 * the columns, not on the triangles behind them.
 */
@NullMarked
package dev.gipp.gint.classify;

import org.jspecify.annotations.NullMarked;
