package dev.gipp.gl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Platform;

@EnabledOnOs(OS.LINUX)
class GlContextTest {
    @Test
    void eventsAreHandledWhileNobodyCallsAndAfterTheOpeningThreadHasEnded() throws Exception {
        FutureTask<NativeContext> opening = new FutureTask<>(() -> NativeContext.open(GlVersion.DRAWING));
        Thread opener = new Thread(opening);
        opener.start();
        opener.join();
        GlfwContext context = (GlfwContext) opening.get();
        try {
            assumeTrue(GlfwThread.call(GLFW::glfwGetPlatform) != GLFW.GLFW_PLATFORM_NULL, "there is no display");
            CompletableFuture<Thread> handler = new CompletableFuture<>();
            Thread owner = GlfwThread.call(() -> {
                GLFW.glfwSetWindowSizeCallback(
                        context.window(), (window, width, height) -> handler.complete(Thread.currentThread()));
                GLFW.glfwSetWindowSize(context.window(), 30, 20);
                return Thread.currentThread();
            });
            assertThat(handler.get(1, TimeUnit.MINUTES)).isSameAs(owner).isNotIn(opener, Thread.currentThread());
        } finally {
            context.destroy();
        }
    }

    @Test
    void theDisplaysErrorIsReportedAndOnlyLinuxTriesEgl() {
        List<Integer> platforms = GlfwContext.platformsFor(Platform.LINUX, true);
        assertThatThrownBy(() -> GlfwContext.firstThatWorks(platforms, platform -> {
                    throw new GlException(platform == GLFW.GLFW_PLATFORM_X11 ? "the driver is too old" : "no EGL");
                }))
                .hasMessage("the driver is too old")
                .hasSuppressedException(new GlException("no EGL"));
        assertThat(GlfwContext.platformsFor(Platform.WINDOWS, false)).containsExactly(GLFW.GLFW_ANY_PLATFORM);
    }

    @ParameterizedTest
    @EnumSource(names = {"REPORTED_RESET", "SILENT_LOSS"})
    void nothingIsReadFromALostContextEvenIfItSeemsToRecover(FailingContext.Fault fault) {
        FailingContext system = new FailingContext();
        try (GlContext context = system.open(GlVersion.DRAWING)) {
            GlBuffer buffer = context.call(() -> new GlBuffer().upload(5, 6, 7));
            assertThat(context.call(() -> buffer.read(1, 2))).containsExactly(6, 7);
            system.suffer(fault);
            assertThatThrownBy(() -> context.call(() -> buffer.read(1, 2))).hasMessageContaining("lost");
            system.suffer(FailingContext.Fault.NONE);
            assertThatThrownBy(() -> context.call(() -> buffer.read(1, 2))).hasMessageContaining("lost");
        }
    }
}
