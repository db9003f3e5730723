/**
 * A {@link dev.gipp.project.Document} comes in, and an {@link dev.gipp.project.Outcome} goes out. The
 * {@link dev.gipp.project.Pipeline} between them reruns only the stages that an edit outdates.
 */
@NullMarked
package dev.gipp.project;

import org.jspecify.annotations.NullMarked;
