package dev.gipp.check;

import dev.gipp.document.advice.Fix;

/**
 * A fix that was seen to open a crossing.
 *
 * @param barrier what it overcomes, such as "a step 0.55 m high (Dais)"
 */
record Remedy(Crossing crossing, String barrier, Fix fix) {
    /** Words to follow "is". */
    String cause() {
        return "cut off by " + barrier + " at " + crossing.middle() + ".";
    }
}
