/** The command line: arguments come in; summaries, JSON and files go out. */
@NullMarked
package dev.gipp.cli;

import org.jspecify.annotations.NullMarked;
