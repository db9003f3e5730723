/** What game engines expect: their exports, and their default characters. */
@NullMarked
package dev.gipp.document.preset;

import org.jspecify.annotations.NullMarked;
