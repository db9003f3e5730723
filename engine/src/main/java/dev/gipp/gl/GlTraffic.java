package dev.gipp.gl;

import java.util.concurrent.atomic.LongAdder;

/** What was asked of the device. Unlike a time, it means the same on every driver. */
public record GlTraffic(long draws, long dispatches, long bytesUploaded, long bytesReadBack) {
    static final LongAdder DRAWS = new LongAdder();
    static final LongAdder DISPATCHES = new LongAdder();
    static final LongAdder UPLOADED = new LongAdder();
    static final LongAdder READ_BACK = new LongAdder();

    /** What some work asks of it, if nothing else uses it meanwhile. */
    public static GlTraffic of(Runnable work) {
        GlTraffic before = new GlTraffic(DRAWS.sum(), DISPATCHES.sum(), UPLOADED.sum(), READ_BACK.sum());
        work.run();
        return new GlTraffic(
                DRAWS.sum() - before.draws,
                DISPATCHES.sum() - before.dispatches,
                UPLOADED.sum() - before.bytesUploaded,
                READ_BACK.sum() - before.bytesReadBack);
    }
}
