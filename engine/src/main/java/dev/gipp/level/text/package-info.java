/** An OBJ model or a Moving AI grid map comes in; its objects go out. */
@NullMarked
package dev.gipp.level.text;

import org.jspecify.annotations.NullMarked;
