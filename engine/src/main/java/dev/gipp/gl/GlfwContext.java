package dev.gipp.gl;

import static org.lwjgl.glfw.GLFW.*;

import dev.gipp.core.NativeLibraries;
import java.util.List;
import java.util.function.Function;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** The context of a hidden GLFW window. Only {@link GlfwThread} makes and destroys one; any thread may make it current. */
record GlfwContext(long window) implements NativeContext {
    /** GLFW has one state for the whole process, and drivers leak when it is restarted, so it is started once. */
    private static boolean started;

    static GlfwContext open(GlVersion version) {
        NativeLibraries.load(GLFW.class);
        return new GlfwContext(GlfwThread.call(() -> started ? createWindow(version) : start(version)));
    }

    /** On Linux, a missing, remote or stale display may lack what EGL still offers without one. */
    static List<Integer> platformsFor(Platform system, boolean hasDisplay) {
        if (system != Platform.LINUX) {
            return List.of(GLFW_ANY_PLATFORM);
        }
        return hasDisplay ? List.of(GLFW_PLATFORM_X11, GLFW_PLATFORM_NULL) : List.of(GLFW_PLATFORM_NULL);
    }

    /** The result of the first way that works. If none does, the first one's failure is the one that a user can mend. */
    static <W, T> T firstThatWorks(List<W> ways, Function<W, T> attempt) {
        try {
            return attempt.apply(ways.get(0));
        } catch (GlException first) {
            if (ways.size() > 1) {
                try {
                    return firstThatWorks(ways.subList(1, ways.size()), attempt);
                } catch (GlException later) {
                    first.addSuppressed(later);
                }
            }
            throw first;
        }
    }

    private static long start(GlVersion version) {
        long window = firstThatWorks(
                platformsFor(Platform.get(), System.getenv("DISPLAY") != null), platform -> startOn(platform, version));
        started = true;
        if (GL.getFunctionProvider() == null) {
            FunctionProvider functions = name -> glfwGetProcAddress(name);
            GL.create(functions);
        }
        if (glfwGetPlatform() != GLFW_PLATFORM_NULL) {
            GlfwThread.startHandlingEvents();
        }
        return window;
    }

    private static long startOn(int platform, GlVersion version) {
        glfwInitHint(GLFW_PLATFORM, platform);
        if (!glfwInit()) {
            throw lastError(version);
        }
        try {
            return createWindow(version);
        } catch (GlException e) {
            glfwTerminate();
            throw e;
        }
    }

    /** Only a robust context is told of a reset, but not every driver makes one. */
    private static long createWindow(GlVersion version) {
        for (int robustness : new int[] {GLFW_LOSE_CONTEXT_ON_RESET, GLFW_NO_ROBUSTNESS}) {
            glfwDefaultWindowHints();
            glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
            glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, version.major());
            glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, version.minor());
            glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
            glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, robustness);
            if (glfwGetPlatform() == GLFW_PLATFORM_NULL) {
                glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
            }
            long window = glfwCreateWindow(1, 1, "GIPP", MemoryUtil.NULL, MemoryUtil.NULL);
            if (window != MemoryUtil.NULL) {
                return window;
            }
        }
        throw lastError(version);
    }

    private static GlException lastError(GlVersion version) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return new GlException(
                    "no " + version + " context can be made (" + MemoryUtil.memUTF8Safe(description.get(0)) + ")");
        }
    }

    @Override
    public void makeCurrent() {
        glfwMakeContextCurrent(window);
        if (glfwGetCurrentContext() != window) {
            throw GlException.lost();
        }
    }

    @Override
    public void release() {
        glfwMakeContextCurrent(MemoryUtil.NULL);
    }

    @Override
    public void destroy() {
        GlfwThread.call(() -> {
            glfwDestroyWindow(window);
            return window;
        });
    }
}
