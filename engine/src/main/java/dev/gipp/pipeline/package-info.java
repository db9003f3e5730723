/** Turns a document into a map, fields, navmeshes and exports, and reruns only the stages that an edit outdates. */
@NullMarked
package dev.gipp.pipeline;

import org.jspecify.annotations.NullMarked;
