/** What a designer decides: the project, its settings and markup, and the problems and fixes that speak of them. */
@NullMarked
package dev.gipp.document;

import org.jspecify.annotations.NullMarked;
