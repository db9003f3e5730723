/** What an agent can do besides walking, and what each way of getting about costs it. */
@NullMarked
package dev.gipp.navmap.travel;

import org.jspecify.annotations.NullMarked;
