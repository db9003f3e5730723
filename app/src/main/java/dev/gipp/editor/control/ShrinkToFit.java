package dev.gipp.editor.control;

import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/**
 * Fills itself with its content. Where that needs more room than there is, as on a small screen at 200% scaling, it is
 * drawn smaller rather than cut off.
 */
public final class ShrinkToFit extends Region {
    private final Region content;
    private final Scale scale = new Scale();

    public ShrinkToFit(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
    }

    @Override
    protected void layoutChildren() {
        if (getWidth() <= 0 || getHeight() <= 0) {
            return;
        }
        double across = Math.min(1, getWidth() / content.minWidth(-1));
        double factor = Math.min(across, getHeight() / content.minHeight(getWidth() / across));
        scale.setX(factor);
        scale.setY(factor);
        content.resize(getWidth() / factor, getHeight() / factor);
    }
}
