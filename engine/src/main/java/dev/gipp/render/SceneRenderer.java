package dev.gipp.render;

import dev.gipp.core.Vec3;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import dev.gipp.gl.GlVersion;
import dev.gipp.level.Look;
import dev.gipp.level.Mesh;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/** Draws a level in 3D, off screen, with a view of its map painted on it. It has an OpenGL context of its own. */
public final class SceneRenderer implements AutoCloseable {

    private static final int[] FORMATS = {GL33C.GL_RGBA8, GL33C.GL_RG32F, GL33C.GL_DEPTH_COMPONENT24};
    private static final int[] ATTACHMENTS = {
        GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_COLOR_ATTACHMENT1, GL33C.GL_DEPTH_ATTACHMENT
    };

    // The styles of scene.frag.glsl.
    private static final int PLAIN = 0;
    private static final int OWN_COLOURS = 1;
    private static final int BODIES = 2;

    private final GlContext context;
    private final GlProgram program = new GlProgram("scene", "vert", "frag");
    private final DeviceLevel level = new DeviceLevel();
    private final DevicePaint paint = new DevicePaint();
    private final DeviceLooks looks = new DeviceLooks(program);
    private final DeviceLevel bodies = new DeviceLevel();
    private final Map<Body, Mesh> bodyMeshes = new HashMap<>();

    /** The level has a framebuffer to itself, so that a walking crowd costs a copy of it and no more. */
    private final int levelFrame = GL33C.glGenFramebuffers();

    private final int wholeFrame = GL33C.glGenFramebuffers();
    private final int[] targets = new int[2 * FORMATS.length];
    private @Nullable Rendering last;

    private SceneRenderer(GlContext context) {
        this.context = context;
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, levelFrame);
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
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, levelFrame);
            if (before == null || !shot.hasTheLevelOf(before.shot())) {
                draw(shot);
            }
            float[] surfaces =
                    before != null && shot.hasTheDepthsOf(before.shot()) ? before.surfaces() : readSurfaces(lens);
            GL33C.glReadBuffer(GL33C.GL_COLOR_ATTACHMENT0);
            if (!shot.bodies().isEmpty()) {
                drawBodies(shot);
            }
            int[] pixels = new int[lens.width() * lens.height()];
            GL33C.glReadPixels(
                    0, 0, lens.width(), lens.height(), GL33C.GL_BGRA, GL33C.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
            return new Rendering(shot, pixels, surfaces);
        });
        return last;
    }

    private void resize(Lens lens) {
        for (int i = 0; i < targets.length; i++) {
            GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, i < FORMATS.length ? levelFrame : wholeFrame);
            GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, targets[i]);
            GL33C.glRenderbufferStorage(
                    GL33C.GL_RENDERBUFFER, FORMATS[i % FORMATS.length], lens.width(), lens.height());
            GL33C.glFramebufferRenderbuffer(
                    GL33C.GL_FRAMEBUFFER, ATTACHMENTS[i % FORMATS.length], GL33C.GL_RENDERBUFFER, targets[i]);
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
        Textures textures = shot.textures();
        GL33C.glUniform1i(program.uniform("style"), textures == null ? PLAIN : OWN_COLOURS);
        if (textures == null) {
            looks.use(Look.CLAY);
            level.draw(unused -> {});
        } else {
            looks.update(textures);
            level.draw(looks::use);
        }
    }

    /** The program keeps the camera that the level was drawn with. */
    private void drawBodies(Shot shot) {
        int width = shot.lens().width();
        int height = shot.lens().height();
        GL33C.glBindFramebuffer(GL33C.GL_DRAW_FRAMEBUFFER, wholeFrame);
        GL33C.glBlitFramebuffer(
                0,
                0,
                width,
                height,
                0,
                0,
                width,
                height,
                GL33C.GL_COLOR_BUFFER_BIT | GL33C.GL_DEPTH_BUFFER_BIT,
                GL33C.GL_NEAREST);
        GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, wholeFrame);
        bodies.update(
                Body.objectsOf(shot.bodies(), bodyMeshes),
                shot.picture().slice().map().grid().origin());
        GL33C.glUniform1i(program.uniform("style"), BODIES);
        bodies.draw(looks::use);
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
