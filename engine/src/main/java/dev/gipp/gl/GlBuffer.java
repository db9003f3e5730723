package dev.gipp.gl;

import static org.lwjgl.opengl.GL43C.*;

/** An array of 32-bit words on the device. */
public final class GlBuffer {
    private final int buffer = glGenBuffers();

    /** Gives the buffer a new size, and leaves its content undefined. */
    public GlBuffer resize(long words) {
        bind(GL_COPY_WRITE_BUFFER);
        glBufferData(GL_COPY_WRITE_BUFFER, Integer.BYTES * Math.max(1, words), GL_DYNAMIC_COPY);
        GlContext.current().checkError();
        return this;
    }

    /** Replaces the buffer's size and content. */
    public GlBuffer upload(int... words) {
        return resize(words.length).write(0, words);
    }

    public GlBuffer write(long firstWord, int... words) {
        if (words.length > 0) {
            bind(GL_COPY_WRITE_BUFFER);
            glBufferSubData(GL_COPY_WRITE_BUFFER, Integer.BYTES * firstWord, words);
            GlTraffic.UPLOADED.add((long) Integer.BYTES * words.length);
        }
        return this;
    }

    public GlBuffer fill(int word) {
        bind(GL_COPY_WRITE_BUFFER);
        glClearBufferData(GL_COPY_WRITE_BUFFER, GL_R32I, GL_RED_INTEGER, GL_INT, new int[] {word});
        return this;
    }

    public int[] read(long firstWord, int count) {
        if (count == 0) {
            return new int[0];
        }
        bind(GL_COPY_READ_BUFFER);
        GlTraffic.READ_BACK.add((long) Integer.BYTES * count);
        return GlContext.current().staging().read(firstWord, count);
    }

    public void bind(int target) {
        glBindBuffer(target, buffer);
    }

    /** Makes this the storage buffer that shaders declare with this binding. */
    public void bindStorage(int binding) {
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, buffer);
    }

    /** Shows the buffer to the texture that is bound as a buffer texture, as texels of this format. */
    public void attachToTexture(int format) {
        glTexBuffer(GL_TEXTURE_BUFFER, format, buffer);
    }

    /** The most words of a storage buffer that a shader can address. */
    public static int mostStorageWords() {
        return (int) (Math.min(Integer.MAX_VALUE, glGetInteger64(GL_MAX_SHADER_STORAGE_BLOCK_SIZE)) / Integer.BYTES);
    }

    public void delete() {
        glDeleteBuffers(buffer);
    }
}
