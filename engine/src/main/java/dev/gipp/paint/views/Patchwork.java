package dev.gipp.paint.views;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.IntList;
import dev.gipp.paint.Palette;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses colours for numbered patches, so that those that touch differ wherever the colours suffice. */
final class Patchwork {
    private static final byte UNCHOSEN = -1;
    private static final int ALL_TAKEN = (1 << Palette.CATEGORY_COUNT) - 1;

    private final @Nullable IntList[] neighbours;

    /** Patches are numbered from 0 up to the count. Numbers may go unused. */
    Patchwork(int count) {
        neighbours = new IntList[count];
    }

    void touch(int one, int other) {
        if (one != other) {
            note(one, other);
            note(other, one);
        }
    }

    private void note(int patch, int neighbour) {
        IntList known = neighbours[patch];
        if (known == null) {
            known = new IntList();
            neighbours[patch] = known;
        }
        if (known.isEmpty() || known.last() != neighbour) {
            known.add(neighbour);
        }
    }

    /** Each patch's {@link Palette#category}. Those with most neighbours choose first, while they still have a choice. */
    byte[] categories() {
        byte[] categories = new byte[neighbours.length];
        List<Integer> touching = IntStream.range(0, neighbours.length)
                .filter(patch -> neighbours[patch] != null)
                .boxed()
                .sorted(Comparator.comparingInt(
                        patch -> -requireNonNull(neighbours[patch]).size()))
                .toList();
        touching.forEach(patch -> categories[patch] = UNCHOSEN);
        touching.forEach(patch -> categories[patch] = choose(patch, categories));
        return categories;
    }

    /** A patch starts from a colour of its own number, so that most keep theirs while a goal is dragged. */
    private byte choose(int patch, byte[] categories) {
        IntList around = requireNonNull(neighbours[patch]);
        int taken = 0;
        for (int i = 0; i < around.size(); i++) {
            taken |= categories[around.get(i)] == UNCHOSEN ? 0 : 1 << categories[around.get(i)];
        }
        int category = patch % Palette.CATEGORY_COUNT;
        while (taken != ALL_TAKEN && (taken >> category & 1) != 0) {
            category = (category + 1) % Palette.CATEGORY_COUNT;
        }
        return (byte) category;
    }

    /** A patch's colour is soft, because it means nothing by itself and has lines drawn over it. */
    static int colour(int category) {
        return Palette.mix(Palette.category(category), 0xFFFFFF, 0.25);
    }
}
