package dev.gipp.render;

import dev.gipp.core.Vec3;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;

/** Draws a level in 3D, off screen, with a view of its map painted on it. It has an OpenGL context of its own. */
public final class SceneRenderer implements AutoCloseable {
    // Uniform locations in the shaders.
    private static final int EYE = 0;
    private static final int AXES = 1;
    private static final int SECTION = 4;
    private static final int GRID = 5;

    private static final int[] FORMATS = {GL43C.GL_RGBA8, GL43C.GL_RG32F, GL43C.GL_DEPTH_COMPONENT24};
    private static final int[] ATTACHMENTS = {
        GL43C.GL_COLOR_ATTACHMENT0, GL43C.GL_COLOR_ATTACHMENT1, GL43C.GL_DEPTH_ATTACHMENT
    };

    private final GlContext context;
    private final GlProgram program = new GlProgram("scene", "vert", "frag");
    private final DeviceLevel level = new DeviceLevel();
    private final DevicePaint paint = new DevicePaint();
    private final int[] targets = new int[FORMATS.length];
    private @Nullable Rendering last;

    private SceneRenderer(GlContext context) {
        this.context = context;
        GL43C.glBindFramebuffer(GL43C.GL_FRAMEBUFFER, GL43C.glGenFramebuffers());
        GL43C.glGenRenderbuffers(targets);
        GL43C.glDrawBuffers(Arrays.copyOf(ATTACHMENTS, 2));
        GL43C.glEnable(GL43C.GL_DEPTH_TEST);
        // The image is drawn upside down, so that it is read back from its top row on.
        GL43C.glFrontFace(GL43C.GL_CW);
    }

    /** Throws a {@link GlException} that says why, if there is no OpenGL 4.3. */
    public static SceneRenderer open() {
        GlContext context = GlContext.open();
        try {
            return context.call(() -> new SceneRenderer(context));
        } catch (GlException e) {
            context.close();
            throw e;
        }
    }

    public Rendering render(Shot shot) {
        Rendering before = last;
        last = null;
        last = context.call(() -> {
            Lens lens = shot.lens();
            if (before == null
                    || before.shot().lens().width() != lens.width()
                    || before.shot().lens().height() != lens.height()) {
                resize(lens);
            }
            draw(shot);
            int[] pixels = new int[lens.width() * lens.height()];
            GL43C.glReadBuffer(GL43C.GL_COLOR_ATTACHMENT0);
            GL43C.glReadPixels(
                    0, 0, lens.width(), lens.height(), GL43C.GL_BGRA, GL43C.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
            return new Rendering(
                    shot,
                    pixels,
                    before != null && shot.hasTheDepthsOf(before.shot()) ? before.surfaces() : readSurfaces(lens));
        });
        return last;
    }

    private void resize(Lens lens) {
        for (int i = 0; i < targets.length; i++) {
            GL43C.glBindRenderbuffer(GL43C.GL_RENDERBUFFER, targets[i]);
            GL43C.glRenderbufferStorage(GL43C.GL_RENDERBUFFER, FORMATS[i], lens.width(), lens.height());
            GL43C.glFramebufferRenderbuffer(GL43C.GL_FRAMEBUFFER, ATTACHMENTS[i], GL43C.GL_RENDERBUFFER, targets[i]);
        }
        GL43C.glViewport(0, 0, lens.width(), lens.height());
    }

    private void draw(Shot shot) {
        Lens lens = shot.lens();
        Vec3 origin = shot.picture().slice().map().grid().origin();
        level.update(shot.objects(), origin);
        paint.update(shot.picture());
        program.use();
        paint.bind(GRID);
        Vec3 eye = lens.eye().minus(origin);
        GL43C.glUniform4f(EYE, (float) eye.x(), (float) eye.y(), (float) eye.z(), (float) lens.near());
        List<Vec3> axes = List.of(
                lens.right().times(2 * lens.focalLength() / lens.width()),
                lens.up().times(-2 * lens.focalLength() / lens.height()),
                lens.forward());
        for (int i = 0; i < axes.size(); i++) {
            GL43C.glUniform3f(
                    AXES + i, (float) axes.get(i).x(), (float) axes.get(i).y(), (float)
                            axes.get(i).z());
        }
        GL43C.glUniform1f(SECTION, (float) Math.min(Float.MAX_VALUE, shot.section() - origin.y()));
        GL43C.glClear(GL43C.GL_COLOR_BUFFER_BIT | GL43C.GL_DEPTH_BUFFER_BIT);
        level.draw();
    }

    private static float[] readSurfaces(Lens lens) {
        float[] surfaces = new float[2 * lens.width() * lens.height()];
        GL43C.glReadBuffer(GL43C.GL_COLOR_ATTACHMENT1);
        GL43C.glReadPixels(0, 0, lens.width(), lens.height(), GL43C.GL_RG, GL43C.GL_FLOAT, surfaces);
        return surfaces;
    }

    @Override
    public void close() {
        context.close();
    }
}
