package dev.gipp.level;

import dev.gipp.core.InputException;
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
    public enum UpAxis {
        Y,
        Z
    }

    public ImportOptions {
        InputException.requireRange("scale (--scale)", scale, 1e-6, 1e6);
    }

    /** From the file's world to the level's. */
    public Transform transform() {
        Transform scaling = Transform.scaling(scale, scale, scale);
        return up == UpAxis.Y
                ? scaling
                : scaling.then(Transform.of(new Matrix4d(1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1)));
    }
}
