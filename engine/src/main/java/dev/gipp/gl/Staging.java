package dev.gipp.gl;

import static org.lwjgl.opengl.GL33C.*;

/**
 * The buffer through which a context's results are read, since a driver may move one that is read directly to slower
 * memory. A lost context can answer with zeros and no error, so a word that changes each time must come back as well.
 */
final class Staging {
    private final int buffer = glGenBuffers();
    private long capacity;
    private int password;

    /** Copies words out of the buffer that is bound as the source of copies. */
    int[] read(long firstWord, int count) {
        bind(count);
        glCopyBufferSubData(
                GL_COPY_READ_BUFFER,
                GL_COPY_WRITE_BUFFER,
                Integer.BYTES * firstWord,
                Integer.BYTES,
                (long) Integer.BYTES * count);
        int[] words = new int[count];
        glGetBufferSubData(GL_COPY_WRITE_BUFFER, Integer.BYTES, words);
        requireAnswer();
        return words;
    }

    /** Throws a {@link GlException} unless all that was asked of the context so far has been done. */
    void requireAnswer() {
        bind(0);
        password = password % Integer.MAX_VALUE + 1;
        glBufferSubData(GL_COPY_WRITE_BUFFER, 0, new int[] {password});
        int[] answer = new int[1];
        glGetBufferSubData(GL_COPY_WRITE_BUFFER, 0, answer);
        GlContext.current().checkError();
        if (answer[0] != password) {
            throw GlContext.current().lose();
        }
    }

    private void bind(int words) {
        glBindBuffer(GL_COPY_WRITE_BUFFER, buffer);
        if (words + 1L > capacity) {
            capacity = 0;
            glBufferData(GL_COPY_WRITE_BUFFER, Integer.BYTES * (words + 1L), GL_STREAM_READ);
            GlContext.current().checkError();
            capacity = words + 1L;
        }
    }
}
