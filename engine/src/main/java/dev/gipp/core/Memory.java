package dev.gipp.core;

import java.util.function.Supplier;

/** Refuses work that cannot fit in the heap before it starts. */
public final class Memory {
    /** How to get a larger heap, as the end of a sentence. */
    public static final String HEAP_ADVICE =
            "give Java more memory, for example with the environment variable JAVA_TOOL_OPTIONS=-Xmx16g.";

    private Memory() {}

    /** The bytes that one job may plan to use; the rest is the garbage collector's room to work. */
    public static long budget() {
        return Runtime.getRuntime().maxMemory() / 10 * 8;
    }

    /** Throws an {@link InputException} that names the job and the remedy if the job needs more than the budget. */
    public static void require(long bytes, String job, Supplier<Message> remedy) {
        if (bytes > budget()) {
            throw new InputException(Message.of(
                    job + " needs about " + Numbers.grouped(bytes >> 20) + " MB of memory, and "
                            + Numbers.grouped(budget() >> 20) + " MB are available. ",
                    remedy.get(),
                    ", or " + HEAP_ADVICE));
        }
    }
}
