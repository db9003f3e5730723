/** A graph, agents and obstacles come in; their positions step by step, and a heat map, go out. */
@NullMarked
package dev.gipp.crowd;

import org.jspecify.annotations.NullMarked;
