/**
 * A navigation map as a graph of walkable tiles and links, with straight walks and taut paths over it. Fields and
 * navmeshes are both built on it.
 */
@NullMarked
package dev.gipp.graph;

import org.jspecify.annotations.NullMarked;
