package dev.gipp.gl;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL33C.*;

import java.util.function.Function;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLCapabilities;

/** An invisible OpenGL context. Any thread may use it, one at a time. Closing it frees all that was made in it. */
public final class GlContext implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(GlContext.class.getName());
    private static final ThreadLocal<GlContext> CURRENT = new ThreadLocal<>();

    private final NativeContext handle;
    private final GlVersion version;
    private final GLCapabilities capabilities;
    private final Driver driver;
    private final Staging staging;
    private boolean isLost;

    private GlContext(NativeContext handle, GlVersion version) {
        this.handle = handle;
        this.version = version;
        handle.makeCurrent();
        try {
            capabilities = GL.createCapabilities();
            driver = new Driver(textOf(GL_VENDOR), textOf(GL_RENDERER), textOf(GL_VERSION));
            if (!(version == GlVersion.COMPUTE ? capabilities.OpenGL43 : capabilities.OpenGL33)) {
                throw new GlException("the driver lacks " + version + " (" + driver + ")");
            }
            staging = new Staging();
        } finally {
            handle.release();
        }
    }

    /** Throws a {@link GlException} that says why, if the system has no such context. */
    public static GlContext open(GlVersion version) {
        return open(version, NativeContext::open);
    }

    public static GlContext open(GlVersion version, Function<GlVersion, NativeContext> system) {
        try {
            NativeContext handle = system.apply(version);
            try {
                GlContext context = new GlContext(handle, version);
                LOG.log(System.Logger.Level.DEBUG, "Opened " + version + " on " + context.driver);
                return context;
            } catch (RuntimeException e) {
                handle.destroy();
                throw e;
            }
        } catch (LinkageError | IllegalStateException e) {
            throw new GlException("its libraries cannot be loaded (" + e.getMessage() + ")", e);
        }
    }

    private static String textOf(int name) {
        return String.valueOf(glGetString(name));
    }

    /** The context whose {@link #call} this thread is in. */
    static GlContext current() {
        return requireNonNull(CURRENT.get());
    }

    GlVersion version() {
        return version;
    }

    Staging staging() {
        return staging;
    }

    public Driver driver() {
        return driver;
    }

    /** Whether the device was reset. Then every call fails, and only a new context helps. */
    public synchronized boolean isLost() {
        return isLost;
    }

    /** Runs OpenGL calls on this thread, and throws a {@link GlException} if any raised an error or may not have run. */
    public synchronized <T> T call(Supplier<T> work) {
        if (isLost) {
            throw GlException.lost();
        }
        // Until it is known to be current.
        isLost = true;
        handle.makeCurrent();
        isLost = false;
        GL.setCapabilities(capabilities);
        CURRENT.set(this);
        try {
            T result = work.get();
            staging.requireAnswer();
            return result;
        } finally {
            CURRENT.remove();
            handle.release();
            GL.setCapabilities(null);
        }
    }

    void checkError() {
        int error = glGetError();
        if (error == GL45C.GL_CONTEXT_LOST || handle.wasReset()) {
            throw lose();
        }
        if (error != GL_NO_ERROR) {
            throw new GlException(
                    error == GL_OUT_OF_MEMORY ? "the device is out of memory" : "the driver reported error " + error);
        }
    }

    synchronized GlException lose() {
        isLost = true;
        return GlException.lost();
    }

    @Override
    public synchronized void close() {
        handle.destroy();
    }
}
