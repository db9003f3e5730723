/**
 * Stand-ins for the picture and the paths of a large map, which are quick enough to follow a drag. Nothing from here is
 * saved or exported.
 */
@NullMarked
package dev.gipp.preview;

import org.jspecify.annotations.NullMarked;
