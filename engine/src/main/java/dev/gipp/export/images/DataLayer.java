package dev.gipp.export.images;

import dev.gipp.core.Bounds;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import java.awt.image.BufferedImage;

/** How one kind of data image turns tiles into samples. */
sealed interface DataLayer {
    /** One of {@link BufferedImage}'s types. */
    int imageType();

    /** The samples of a pixel that has no tile on its floor. */
    default int[] empty() {
        return new int[] {0};
    }

    int[] samples(Tile tile);

    /** Why a tile is blocked. Walkable ground is white, so that a threshold makes a mask of it. */
    record Types() implements DataLayer {
        static final String KEY = "type";

        static int valueOf(Reason reason) {
            return reason == Reason.WALKABLE ? 255 : reason.code();
        }

        @Override
        public int imageType() {
            return BufferedImage.TYPE_BYTE_GRAY;
        }

        @Override
        public int[] samples(Tile tile) {
            return new int[] {valueOf(tile.reason())};
        }
    }

    /** A sample from 1 upwards stands for the world height {@code offset + sample * scale}, in metres. */
    record Heights(double offset, double scale) implements DataLayer {
        static final String KEY = "height";

        private static final int STEPS = 0xFFFF - 1;

        /** One scale for all floors, so that their samples can be compared. */
        static Heights of(NavMap map) {
            Bounds bounds = map.bounds();
            // A flat map still gets a scale that can be divided by.
            double scale = Math.max(1, bounds.size().y()) / STEPS;
            return new Heights(bounds.min().y() - scale, scale);
        }

        @Override
        public int imageType() {
            return BufferedImage.TYPE_USHORT_GRAY;
        }

        @Override
        public int[] samples(Tile tile) {
            return new int[] {(int) Math.round((tile.height() - offset) / scale)};
        }
    }

    /** The direction's X in red, its Z in green, and the move's code in blue. */
    record Directions(NavMap map, Flow flow) implements DataLayer {
        static final String KEY = "flow";

        /** A whole number for zero keeps a direction along a wall from drifting into it. */
        static final int ZERO = 128;

        static final int UNIT = 127;

        @Override
        public int imageType() {
            return BufferedImage.TYPE_INT_RGB;
        }

        @Override
        public int[] empty() {
            return new int[] {ZERO, ZERO, Flow.Move.NO_WAY.code()};
        }

        @Override
        public int[] samples(Tile tile) {
            int id = map.id(tile.x(), tile.z(), tile.rank());
            Heading heading = flow.heading(id);
            return new int[] {
                sampleOf(heading.x()), sampleOf(heading.z()), flow.move(id).code()
            };
        }

        private static int sampleOf(short component) {
            return ZERO + (int) Math.round((double) UNIT * component / Heading.UNIT);
        }
    }
}
