package dev.gipp.gl;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL43C.*;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** An invisible OpenGL 4.3 context. Any thread may use it, one at a time. Closing it frees all that was made in it. */
public final class GlContext implements AutoCloseable {
    private static final Pattern SOFTWARE =
            Pattern.compile("(?i)llvmpipe|softpipe|swrast|swiftshader|software|basic render");

    /** GLFW has one state for the whole process, and drivers leak when it is restarted, so it is started once. */
    private static final Object GLFW_LOCK = new Object();

    private static boolean started;

    private final long window;
    private final GLCapabilities capabilities;
    private final boolean software;
    private final long maxBufferBytes;

    private GlContext(long window) {
        this.window = window;
        glfwMakeContextCurrent(window);
        try {
            if (GL.getFunctionProvider() == null) {
                FunctionProvider functions = name -> glfwGetProcAddress(name);
                GL.create(functions);
            }
            capabilities = GL.createCapabilities();
            software =
                    SOFTWARE.matcher(String.valueOf(glGetString(GL_RENDERER))).find();
            maxBufferBytes = Math.min(Integer.MAX_VALUE, glGetInteger64(GL_MAX_SHADER_STORAGE_BLOCK_SIZE));
        } finally {
            glfwMakeContextCurrent(MemoryUtil.NULL);
        }
    }

    /** Opens a context on the display if there is one, and through EGL if not; or throws a {@link GlException}. */
    public static GlContext open() {
        if (Platform.get() == Platform.MACOSX) {
            throw new GlException("macOS has no OpenGL 4.3");
        }
        synchronized (GLFW_LOCK) {
            try {
                // Functions come from whichever library GLFW made the context with, not from LWJGL's own guess.
                Configuration.OPENGL_EXPLICIT_INIT.set(true);
                long window = started ? createWindow() : startGlfw();
                started = true;
                return new GlContext(window);
            } catch (LinkageError | IllegalStateException e) {
                throw new GlException("its libraries cannot be loaded (" + e.getMessage() + ")", e);
            }
        }
    }

    private static long startGlfw() {
        boolean hasDisplay = Platform.get() != Platform.LINUX || System.getenv("DISPLAY") != null;
        if (hasDisplay) {
            try {
                return startGlfw(Platform.get() == Platform.LINUX ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
            } catch (GlException onDisplay) {
                // A remote or stale display may lack what EGL still offers without one.
                return startGlfw(GLFW_PLATFORM_NULL);
            }
        }
        return startGlfw(GLFW_PLATFORM_NULL);
    }

    private static long startGlfw(int platform) {
        glfwInitHint(GLFW_PLATFORM, platform);
        if (!glfwInit()) {
            throw lastGlfwError();
        }
        try {
            return createWindow();
        } catch (GlException e) {
            glfwTerminate();
            throw e;
        }
    }

    private static long createWindow() {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        if (glfwGetPlatform() == GLFW_PLATFORM_NULL) {
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        }
        long window = glfwCreateWindow(1, 1, "GIPP", MemoryUtil.NULL, MemoryUtil.NULL);
        if (window == MemoryUtil.NULL) {
            throw lastGlfwError();
        }
        return window;
    }

    private static GlException lastGlfwError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return new GlException(
                    "no OpenGL 4.3 context can be made (" + MemoryUtil.memUTF8Safe(description.get(0)) + ")");
        }
    }

    /** Whether the driver draws with the CPU, in which case our own CPU back end is faster. */
    public boolean isSoftware() {
        return software;
    }

    /** The size of the largest storage buffer that a shader can address. */
    public long maxBufferBytes() {
        return maxBufferBytes;
    }

    /** Runs OpenGL calls on this thread, and throws a {@link GlException} if any of them raised an error. */
    public synchronized <T> T call(Supplier<T> work) {
        glfwMakeContextCurrent(window);
        GL.setCapabilities(capabilities);
        try {
            T result = work.get();
            checkError();
            return result;
        } finally {
            GL.setCapabilities(null);
            glfwMakeContextCurrent(MemoryUtil.NULL);
        }
    }

    static void checkError() {
        int error = glGetError();
        if (error != GL_NO_ERROR) {
            throw new GlException(
                    error == GL_OUT_OF_MEMORY ? "the device is out of memory" : "the driver reported error " + error);
        }
    }

    @Override
    public synchronized void close() {
        synchronized (GLFW_LOCK) {
            glfwDestroyWindow(window);
        }
    }
}
