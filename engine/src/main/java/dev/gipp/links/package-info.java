/** Generates jumps, drops, climbs and vaults from the ledges of a map. */
@NullMarked
package dev.gipp.links;

import org.jspecify.annotations.NullMarked;
