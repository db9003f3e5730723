package dev.gipp.render;

import dev.gipp.core.Vec3;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import dev.gipp.gl.GlVersion;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws a level in 3D, off screen, with a view of its map painted on it. It has an OpenGL context of its own. */
public final class SceneRenderer implements AutoCloseable {

    private static final int[] FORMATS = {GL33C.GL_RGBA8, GL33C.GL_RG32F, GL33C.GL_DEPTH_COMPONENT24};
    private static final int[] ATTACHMENTS = {
        GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_COLOR_ATTACHMENT1, GL33C.GL_DEPTH_ATTACHMENT
    };

    private final GlContext context;
    private final GlProgram program = new GlProgram("scene", "vert", "frag");
    private final DeviceLevel level = new DeviceLevel();
    private final DevicePaint paint = new DevicePaint();
    private final int[] targets = new int[FORMATS.length];
    private @Nullable Rendering last;

    private SceneRenderer(GlContext context) {
        this.context = context;
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, GL33C.glGenFramebuffers());
        GL33C.glGenRenderbuffers(targets);
        GL33C.glDrawBuffers(Arrays.copyOf(ATTACHMENTS, 2));
        GL33C.glEnable(GL33C.GL_DEPTH_TEST);
        // The image is drawn upside down, so that it is read back from its top row on.
        GL33C.glFrontFace(GL33C.GL_CW);
    }

    /** Throws a {@link GlException} that says why, if there is no OpenGL 3.3. */
    public static SceneRenderer open() {
        return in(GlContext.open(GlVersion.DRAWING));
    }

    /** Takes the context over, and closes it in the end. */
    public static SceneRenderer in(GlContext context) {
        try {
            return context.call(() -> new SceneRenderer(context));
        } catch (GlException e) {
            context.close();
            throw e;
        }
    }

    /** Whether the device was reset, so that only a new renderer can draw. */
    public boolean isLost() {
        return context.isLost();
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
            GL33C.glReadBuffer(GL33C.GL_COLOR_ATTACHMENT0);
            GL33C.glReadPixels(
                    0, 0, lens.width(), lens.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
            return new Rendering(
                    shot,
                    pixels,
                    before != null && shot.hasTheDepthsOf(before.shot()) ? before.surfaces() : readSurfaces(lens));
        });
        return last;
    }

    private void resize(Lens lens) {
        for (int i = 0; i < targets.length; i++) {
            GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, targets[i]);
            GL33C.glRenderbufferStorage(GL33C.GL_RENDERBUFFER, FORMATS[i], lens.width(), lens.height());
            GL33C.glFramebufferRenderbuffer(GL33C.GL_FRAMEBUFFER, ATTACHMENTS[i], GL33C.GL_RENDERBUFFER, targets[i]);
        }
        GL33C.glViewport(0, 0, lens.width(), lens.height());
    }

    private void draw(Shot shot) {
        Lens lens = shot.lens();
        Vec3 origin = shot.picture().slice().map().grid().origin();
        level.update(shot.objects(), origin);
        paint.update(shot.picture());
        program.use();
        paint.bind(program);
        Vec3 eye = lens.eye().minus(origin);
        GL33C.glUniform4f(
                program.uniform("eyeAndNear"), (float) eye.x(), (float) eye.y(), (float) eye.z(), (float) lens.near());
        List<Vec3> axes = List.of(
                lens.right().times(2 * lens.focalLength() / lens.width()),
                lens.up().times(-2 * lens.focalLength() / lens.height()),
                lens.forward());
        for (int i = 0; i < axes.size(); i++) {
            GL33C.glUniform3f(
                    program.uniform("axes[" + i + "]"),
                    (float) axes.get(i).x(),
                    (float) axes.get(i).y(),
                    (float) axes.get(i).z());
        }
        GL33C.glUniform1f(program.uniform("section"), (float) Math.min(Float.MAX_VALUE, shot.section() - origin.y()));
        GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT);
        level.draw();
    }

    private static float[] readSurfaces(Lens lens) {
        float[] surfaces = new float[2 * lens.width() * lens.height()];
        GL33C.glReadBuffer(GL33C.GL_COLOR_ATTACHMENT1);
        GL33C.glReadPixels(0, 0, lens.width(), lens.height(), GL33C.GL_RG, GL33C.GL_FLOAT, surfaces);
        return surfaces;
    }

    @Override
    public void close() {
        context.close();
    }
}
