/** Reads and writes project files and lists of queries, and opens a project together with its level. */
@NullMarked
package dev.gipp.document.file;

import org.jspecify.annotations.NullMarked;
