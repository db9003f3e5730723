/** Benchmarks, and comparisons with peers. Never shipped. */
@NullMarked
package dev.gipp.bench;

import org.jspecify.annotations.NullMarked;
