package dev.gipp.paint;

import java.util.ArrayList;
import java.util.List;

/** The colours of map pictures, as 0xRRGGBB. They differ in lightness too, so that colour-blind people can tell them apart. */
public final class Palette {
    public static final int SHADOW = 0x14171C;

    public static final int BLOCKED = 0x3B414B;
    public static final int NO_WAY = 0x6C727B;
    public static final int OPENED = 0x81CDB5;
    public static final int GOAL = 0xFFFFFF;
    public static final int CROUCHED = 0x6A2C91;

    public static final Legend.Entry BLOCKED_ENTRY = new Legend.Entry(BLOCKED, "Blocked");
    public static final Legend.Entry CROUCHED_ENTRY = new Legend.Entry(CROUCHED, "Crouching only");
    public static final Legend.Entry NO_WAY_ENTRY = new Legend.Entry(NO_WAY, "No way to a goal");

    /** Samples of viridis, by Nathaniel Smith and Stéfan van der Walt (CC0), from light to dark. */
    public static final Ramp NEAR_TO_FAR = Ramp.of(0xFDE725, 0x7AD151, 0x22A884, 0x2A788E, 0x414487, 0x440154);

    /** After Okabe and Ito's colours, in an order in which neighbours differ most. */
    private static final int[] CATEGORIES = {0x56B4E9, 0xE69F00, 0x0062B8, 0xF0E442, 0xB8480A, 0x7FDDB8};

    public static final int CATEGORY_COUNT = CATEGORIES.length;

    private Palette() {}

    /** The colour of a numbered thing, from 0 upwards. The colours repeat. */
    public static int category(int number) {
        return CATEGORIES[number % CATEGORIES.length];
    }

    /** An entry for each colour that the numbers from first to last take, such as "Layer 1, 7, …". */
    public static List<Legend.Entry> numbered(String noun, int first, int last) {
        List<Legend.Entry> entries = new ArrayList<>();
        for (int number = first; number <= last && number < first + CATEGORY_COUNT; number++) {
            int again = number + CATEGORY_COUNT;
            String more = again > last ? "" : ", " + again + (again + CATEGORY_COUNT > last ? "" : ", …");
            entries.add(new Legend.Entry(category(number - first), noun + " " + number + more));
        }
        return entries;
    }

    /** How stranded ground looks. */
    public static int muted(int colour) {
        return mix(colour, 0x666B73, 0.75);
    }

    /** How a view of all surfaces marks those that are blocked. */
    public static int darkened(int colour) {
        return mix(colour, SHADOW, 0.45);
    }

    /** The colour this share of the way from one to another. */
    public static int mix(int from, int to, double share) {
        int weight = (int) (share * 256);
        int redAndBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8 & 0xFF00FF;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8 & 0xFF00;
        return redAndBlue | green;
    }
}
