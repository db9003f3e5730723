package dev.gipp.level;

import dev.gipp.core.InputException;
import dev.gipp.core.Keyed;
import dev.gipp.core.Setting;
import org.joml.Matrix4d;

/**
 * Corrections that apply after the file's own units and axes.
 *
 * @param scale the factor on every length
 * @param up the axis of the model that points at the sky
 * @param flip whether to turn every triangle to face the other way
 */
public record ImportOptions(double scale, UpAxis up, boolean flip) {
    public static final ImportOptions DEFAULT = new ImportOptions(1, UpAxis.Y, false);

    /** An axis that a modelling tool may treat as up. */
    public enum UpAxis implements Keyed {
        Y("y", 0),
        Z("z", 1),
        MINUS_Y("-y", 2),
        MINUS_Z("-z", 3);

        private static final int[] SINES = {0, 1, 0, -1};

        private final String key;
        private final int quarterTurns;

        UpAxis(String key, int quarterTurns) {
            this.key = key;
            this.quarterTurns = quarterTurns;
        }

        @Override
        public String key() {
            return key;
        }

        /** The axis that is so many quarter turns about X further on. */
        public UpAxis turned(int quarters) {
            return values()[(quarterTurns + quarters) % 4];
        }

        /** A turn about X, written out so that no rounding tilts a floor. */
        private Transform toYUp() {
            int sine = SINES[quarterTurns];
            int cosine = SINES[(quarterTurns + 1) % 4];
            return Transform.of(new Matrix4d(1, 0, 0, 0, 0, cosine, -sine, 0, 0, sine, cosine, 0, 0, 0, 0, 1));
        }
    }

    public ImportOptions {
        InputException.requireRange("scale", Setting.SCALE, scale, 1e-6, 1e6);
    }

    /** From the file's world to the level's. */
    public Transform transform() {
        Transform scaling = Transform.scaling(scale, scale, scale);
        return up == UpAxis.Y ? scaling : scaling.then(up.toYUp());
    }

    public ImportOptions withScale(double other) {
        return new ImportOptions(other, up, flip);
    }

    public ImportOptions withUp(UpAxis other) {
        return new ImportOptions(scale, other, flip);
    }

    public ImportOptions withFlip(boolean other) {
        return new ImportOptions(scale, up, other);
    }

    /** From the level as these options place it to the level as others do. */
    public Transform towards(ImportOptions others) {
        return transform().inverse().then(others.transform());
    }
}
