package dev.gipp.gl;

import dev.gipp.core.NativeLibraries;
import org.lwjgl.opengl.ARBRobustness;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** An OpenGL context as the operating system has it. This is all that differs between systems. */
public interface NativeContext {
    /** Makes a context with no window to see, or throws a {@link GlException}. */
    static NativeContext open(GlVersion version) {
        // Functions come from whichever library made the context, not from LWJGL's own guess.
        Configuration.OPENGL_EXPLICIT_INIT.set(true);
        NativeLibraries.load(GL.class);
        return Platform.get() == Platform.MACOSX ? CglContext.open(version) : GlfwContext.open(version);
    }

    void makeCurrent();

    void release();

    /** Whether the driver reports that the device was reset. The context must be current. */
    default boolean wasReset() {
        GLCapabilities has = GL.getCapabilities();
        if (has.glGetGraphicsResetStatus != MemoryUtil.NULL) {
            return GL45C.glGetGraphicsResetStatus() != GL11C.GL_NO_ERROR;
        }
        return has.glGetGraphicsResetStatusARB != MemoryUtil.NULL
                && ARBRobustness.glGetGraphicsResetStatusARB() != GL11C.GL_NO_ERROR;
    }

    void destroy();
}
