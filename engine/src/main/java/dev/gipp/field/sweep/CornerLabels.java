package dev.gipp.field.sweep;

import org.jspecify.annotations.Nullable;

/** The best known way from each numbered corner. A search that reaches few corners of a large map takes little memory. */
final class CornerLabels {
    private static final int PAGE_BITS = 7;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    /** What a corner's way costs, and the cone that it heads for. */
    static final class Label {
        final double distance;
        final Cone via;

        /** Whether the search has yet to go on from here. */
        boolean waits;

        Label(double distance, Cone via) {
            this.distance = distance;
            this.via = via;
        }
    }

    private final @Nullable Label[] @Nullable [] pages;

    CornerLabels(int corners) {
        pages = new Label[(corners >> PAGE_BITS) + 1][];
    }

    @Nullable
    Label get(int corner) {
        @Nullable Label[] page = pages[corner >> PAGE_BITS];
        return page == null ? null : page[corner & PAGE_MASK];
    }

    void put(int corner, Label label) {
        @Nullable Label[] page = pages[corner >> PAGE_BITS];
        if (page == null) {
            page = new Label[1 << PAGE_BITS];
            pages[corner >> PAGE_BITS] = page;
        }
        page[corner & PAGE_MASK] = label;
    }
}
