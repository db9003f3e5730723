/**
 * Straight sight over a graph's runs. Goals come in; the shortest any-angle ways round the corners go out. OPM and the
 * paths of HALOS are both built on it.
 */
@NullMarked
package dev.gipp.field.sweep;

import org.jspecify.annotations.NullMarked;
