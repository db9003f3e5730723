/** The rules that a level must keep, which the check fails a build on. */
@NullMarked
package dev.gipp.document.rule;

import org.jspecify.annotations.NullMarked;
