package dev.gipp.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.gl.GlException;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.MAC)
class MacSceneTest {
    @Test
    void contextFromCglDrawsTheLevel() {
        try (SceneRenderer renderer = openOrSkip()) {
            IntBuffer pixels = renderer.render(SceneRendererTest.overview()).pixels();
            assertThat(IntStream.range(0, pixels.limit()).map(pixels::get).distinct())
                    .hasSizeGreaterThan(3);
        }
    }

    /** A virtual Mac may have no renderer at all. */
    private static SceneRenderer openOrSkip() {
        try {
            return SceneRenderer.open();
        } catch (GlException e) {
            return Assumptions.abort(e.getMessage());
        }
    }
}
