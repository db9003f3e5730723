/**
 * The {@link dev.gipp.navmap.NavMap}: tiles, their links, and why each blocked tile is blocked. GINT makes it, and
 * every later stage reads it.
 */
@NullMarked
package dev.gipp.navmap;

import org.jspecify.annotations.NullMarked;
