package dev.gipp.gl;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context from macOS's own CGL, which works on any thread, where GLFW would need the first one. */
final class CglContext implements NativeContext {
    private final long context;

    private CglContext(long context) {
        this.context = context;
    }

    static synchronized CglContext open(GlVersion version) {
        if (version == GlVersion.COMPUTE) {
            throw new GlException("macOS has no " + version);
        }
        if (GL.getFunctionProvider() == null) {
            GL.create();
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            // Asking for 3.2 gives the newest core profile, which is 4.1.
            int[] wanted = {CGL.kCGLPFAOpenGLProfile, CGL.kCGLOGLPVersion_3_2_Core, CGL.kCGLPFAAllowOfflineRenderers, 0
            };
            PointerBuffer format = stack.callocPointer(1);
            require(CGL.CGLChoosePixelFormat(wanted, format, new int[1]));
            if (format.get(0) == MemoryUtil.NULL) {
                throw new GlException("no graphics device has " + version);
            }
            PointerBuffer made = stack.callocPointer(1);
            int status = CGL.CGLCreateContext(format.get(0), MemoryUtil.NULL, made);
            CGL.CGLDestroyPixelFormat(format.get(0));
            require(status);
            return new CglContext(made.get(0));
        }
    }

    private static void require(int status) {
        if (status != CGL.kCGLNoError) {
            throw new GlException("CGL reports " + CGL.CGLErrorString(status));
        }
    }

    @Override
    public void makeCurrent() {
        require(CGL.CGLSetCurrentContext(context));
    }

    @Override
    public void release() {
        // Unlike other systems, CGL does not flush a context that it lets go of.
        GL11C.glFlush();
        CGL.CGLSetCurrentContext(MemoryUtil.NULL);
    }

    @Override
    public void destroy() {
        CGL.CGLDestroyContext(context);
    }
}
