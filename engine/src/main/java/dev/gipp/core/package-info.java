/** What every stage shares: points, the error for bad input, text and file helpers. Depends on no stage. */
@NullMarked
package dev.gipp.core;

import org.jspecify.annotations.NullMarked;
