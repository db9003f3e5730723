/**
 * HALOS: the shortest ways over eight directions and tile costs. Distances are integers, so the compute shaders and
 * the CPU, which work in different orders, arrive at the same field to the last bit. Its routes are found at any
 * angle, with the field as their guide and bound.
 */
@NullMarked
package dev.gipp.field.halos;

import org.jspecify.annotations.NullMarked;
