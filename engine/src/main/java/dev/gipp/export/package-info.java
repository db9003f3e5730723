/** Maps, fields and navmeshes come in; files and pictures go out, with one class for each format. */
@NullMarked
package dev.gipp.export;

import org.jspecify.annotations.NullMarked;
