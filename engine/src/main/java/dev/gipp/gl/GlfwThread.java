package dev.gipp.gl;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.lwjgl.glfw.GLFW;

/**
 * The one thread that starts GLFW, makes and destroys its windows, and handles their events. On Windows, a window whose
 * messages nobody takes hangs the whole program when the keyboard layout changes.
 */
final class GlfwThread {
    private static final BlockingQueue<Runnable> TASKS = new LinkedBlockingQueue<>();
    private static volatile boolean hasEvents;

    static {
        Thread thread = new Thread(GlfwThread::serve, "GLFW");
        thread.setDaemon(true);
        thread.start();
    }

    private GlfwThread() {}

    /** Runs the task on that thread. An interrupt does not end the wait, or a window would be left with no owner. */
    static <T> T call(Supplier<T> task) {
        CompletableFuture<T> result = CompletableFuture.supplyAsync(task, TASKS::add);
        if (hasEvents) {
            GLFW.glfwPostEmptyEvent();
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Called by a task once GLFW runs on a display, which it then does for good. */
    static void startHandlingEvents() {
        hasEvents = true;
    }

    private static void serve() {
        try {
            while (true) {
                Runnable task = hasEvents ? TASKS.poll() : TASKS.take();
                if (task == null) {
                    GLFW.glfwWaitEvents();
                } else {
                    task.run();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
