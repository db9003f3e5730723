package dev.gipp.render;

import dev.gipp.gl.GlProgram;
import dev.gipp.level.Look;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** Sets the scene's program up for a material. An image goes to the device when it is first drawn. */
final class DeviceLooks {
    /** The first three hold the map. */
    private static final int UNIT = 3;

    /** A textured material's colour is usually white, which would glare where the image is missing. */
    private static final int STAND_IN = 0xFFA8A8A8;

    private final GlProgram program;
    private final int white = upload(1, 1, 0xFFFFFFFF);
    private final int standIn = upload(1, 1, STAND_IN);
    private final Map<BufferedImage, Integer> uploaded = new HashMap<>();
    private Textures textures = Textures.NONE;

    DeviceLooks(GlProgram program) {
        this.program = program;
    }

    void update(Textures current) {
        if (!current.equals(textures)) {
            uploaded.values().forEach(GL33C::glDeleteTextures);
            uploaded.clear();
            textures = current;
        }
    }

    void use(Look look) {
        int texture = textures.get(look.image())
                .map(image -> uploaded.computeIfAbsent(
                        image,
                        unused -> upload(
                                image.getWidth(),
                                image.getHeight(),
                                image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))))
                .orElse(look.image().isEmpty() ? white : standIn);
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + UNIT);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
        GL33C.glUniform1i(program.uniform("image"), UNIT);
        GL33C.glUniform4f(
                program.uniform("baseColour"), share(look, 16), share(look, 8), share(look, 0), share(look, 24));
        GL33C.glUniform1f(program.uniform("cutOff"), look.cutOff());
    }

    private static float share(Look look, int shift) {
        return (look.colour() >>> shift & 0xFF) / 255f;
    }

    private static int upload(int width, int height, int... pixels) {
        int texture = GL33C.glGenTextures();
        GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + UNIT);
        GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
        GL33C.glTexImage2D(
                GL33C.GL_TEXTURE_2D,
                0,
                GL33C.GL_RGBA8,
                width,
                height,
                0,
                GL33C.GL_BGRA,
                GL33C.GL_UNSIGNED_INT_8_8_8_8_REV,
                pixels);
        GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_2D);
        GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR_MIPMAP_NEAREST);
        return texture;
    }
}
