package dev.gipp.pipeline;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.InputException;
import dev.gipp.core.Lazy;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.core.UserFolder;
import dev.gipp.document.Backend;
import dev.gipp.field.Field;
import dev.gipp.field.FieldSolver;
import dev.gipp.field.Plan;
import dev.gipp.field.halos.Halos;
import dev.gipp.gint.raster.ColumnCache;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Rasteriser;
import dev.gipp.gl.Driver;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlVersion;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where each stage runs. Left to itself it bakes on the CPU, since drivers may round a division as they like, and
 * exports would differ between machines. Fields are integers, so they go to a driver that has proved right and faster.
 */
final class Device implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Device.class.getName());

    /** Judges a driver, and may ask for its solver to do so. */
    interface Judge {
        Optional<DriverTrial.Verdict> of(Driver driver, Supplier<FieldSolver> solver);
    }

    private final Backend choice;
    private final Supplier<GlContext> contexts;
    private final Judge judge;
    private final ColumnCache columns;
    private final Halos cpu = Halos.onCpu();
    private @Nullable Gpu gpu;
    private boolean hasLooked;
    private @Nullable Message fallback;
    private volatile Backend lastSolver = Backend.CPU;

    private record Gpu(GlContext context, Halos halos, double speedUp) {}

    Device(Backend choice) {
        this(choice, () -> GlContext.open(GlVersion.COMPUTE), Device::judgeByTrial);
    }

    Device(Backend choice, Supplier<GlContext> contexts, Judge judge) {
        this.choice = choice;
        this.contexts = contexts;
        this.judge = judge;
        this.hasLooked = choice != Backend.AUTO;
        this.columns = new ColumnCache(choice == Backend.GL ? openForEverything() : Rasteriser.onCpu());
    }

    /** A driver that draws with the CPU is not worth the wait. */
    private static Optional<DriverTrial.Verdict> judgeByTrial(Driver driver, Supplier<FieldSolver> solver) {
        DriverTrial trial =
                new DriverTrial(() -> UserFolder.SETTINGS.path().resolve("drivers.properties"), System::nanoTime);
        return driver.isSoftware() ? Optional.empty() : Optional.of(trial.of(driver, solver));
    }

    private Rasteriser openForEverything() {
        GlContext context = null;
        try {
            context = contexts.get();
            Rasteriser rasteriser = Rasteriser.on(context);
            gpu = new Gpu(context, Halos.on(context), Double.POSITIVE_INFINITY);
            return rasteriser;
        } catch (GlException e) {
            Optional.ofNullable(context).ifPresent(GlContext::close);
            throw refusal(e);
        }
    }

    /** The back end that bakes. */
    Backend backend() {
        return choice == Backend.GL ? Backend.GL : Backend.CPU;
    }

    /** The back end that solved the last HALOS field. */
    Backend lastSolver() {
        return lastSolver;
    }

    /** Why OpenGL was given up in the middle of its work, if it was. */
    Optional<Message> warning() {
        return Optional.ofNullable(fallback);
    }

    Columns rasterise(List<LevelObject> objects, Grid grid) {
        try {
            return columns.update(objects, grid);
        } catch (GlException e) {
            throw refusal(e);
        }
    }

    /** Whether the device beats the CPU's cores at so many fields of a graph. It solves them one after another. */
    boolean isFasterAt(WalkGraph graph, int fields) {
        if (choice == Backend.AUTO && graph.size() < DriverTrial.LEAST_TILES) {
            return false;
        }
        if (!hasLooked) {
            lookForDriver();
        }
        return gpu != null
                && gpu.speedUp > Math.min(fields, Runtime.getRuntime().availableProcessors());
    }

    Field halos(WalkGraph graph, Plan plan, List<Integer> starts) {
        if (isFasterAt(graph, 1)) {
            try {
                Field field = requireNonNull(gpu).halos.solve(graph, plan, starts);
                lastSolver = Backend.GL;
                return field;
            } catch (GlException e) {
                giveUp(e);
            }
        }
        return halosOnCpu(graph, plan, starts);
    }

    /** For any thread. */
    Field halosOnCpu(WalkGraph graph, Plan plan, List<Integer> starts) {
        lastSolver = Backend.CPU;
        return cpu.solve(graph, plan, starts);
    }

    /** To find none, or none that is worth using, is ordinary, and goes to the log only. */
    private void lookForDriver() {
        GlContext context = null;
        try {
            GlContext opened = contexts.get();
            context = opened;
            Lazy<Halos> halos = new Lazy<>(() -> Halos.on(opened));
            Optional<DriverTrial.Verdict> verdict = judge.of(opened.driver(), halos::get);
            double speedUp = verdict.map(DriverTrial.Verdict::speedUp).orElse(0.0);
            gpu = speedUp > 1 ? new Gpu(opened, halos.get(), speedUp) : null;
            note("Large fields are solved " + (gpu == null ? "on the CPU, and not " : "") + "by " + opened.driver()
                    + ": " + verdict.map(Object::toString).orElse("it draws with the CPU") + ".");
        } catch (GlException e) {
            note("Fields are solved on the CPU: " + e.getMessage() + ".");
        } finally {
            if (gpu == null && context != null) {
                context.close();
            }
        }
        // Not reached by a trial that was cancelled, which is then run again.
        hasLooked = true;
    }

    private void giveUp(GlException failure) {
        if (choice == Backend.GL) {
            throw refusal(failure);
        }
        close();
        fallback = Message.of(
                "OpenGL failed: " + failure.getMessage() + ". The CPU does its work instead, with the same results.");
        note(fallback.toString());
    }

    private static void note(String decision) {
        LOG.log(System.Logger.Level.DEBUG, decision);
    }

    private InputException refusal(GlException failure) {
        return new InputException(
                Message.of(
                        "OpenGL",
                        Message.aside(Setting.BACKEND, Text.key(choice)),
                        " failed: " + failure.getMessage() + ". ",
                        Phrase.USE_CPU),
                failure);
    }

    @Override
    public void close() {
        if (gpu != null) {
            gpu.context.close();
            gpu = null;
        }
    }
}
