/** What a designer decides: the project, its settings and its markup, each described once. */
@NullMarked
package dev.gipp.document;

import org.jspecify.annotations.NullMarked;
