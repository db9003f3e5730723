/** What a change to a level did to its navigation: two outcomes in, and the changes with the objects to blame out. */
@NullMarked
package dev.gipp.check.diff;

import org.jspecify.annotations.NullMarked;
