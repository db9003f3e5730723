package dev.gipp.pipeline;

import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.document.Backend;
import dev.gipp.field.Field;
import dev.gipp.field.Plan;
import dev.gipp.field.halos.Halos;
import dev.gipp.gint.raster.ColumnCache;
import dev.gipp.gint.raster.Columns;
import dev.gipp.gint.raster.Rasteriser;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.graph.WalkGraph;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Grid;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the back end, and moves to the CPU when OpenGL fails and the choice was automatic. */
final class Device implements AutoCloseable {
    private final Backend choice;
    private @Nullable GlContext context;
    private @Nullable Message fallback;
    private ColumnCache columns = new ColumnCache(Rasteriser.onCpu());
    private Halos halos = Halos.onCpu();

    Device(Backend choice, Supplier<GlContext> contexts, Predicate<GlContext> worthUsing) {
        this.choice = choice;
        if (choice == Backend.CPU) {
            return;
        }
        try {
            GlContext opened = contexts.get();
            context = opened;
            if (choice == Backend.AUTO && !worthUsing.test(opened)) {
                close();
            } else {
                columns = new ColumnCache(Rasteriser.on(opened));
                halos = Halos.on(opened);
            }
        } catch (GlException e) {
            close();
            giveUp(e);
        }
    }

    Backend backend() {
        return context == null ? Backend.CPU : Backend.GL;
    }

    /** Why OpenGL was given up, if it was. */
    Optional<Message> warning() {
        return Optional.ofNullable(fallback);
    }

    Columns rasterise(List<LevelObject> objects, Grid grid) {
        return withFallback(() -> columns.update(objects, grid));
    }

    Field halos(WalkGraph graph, Plan plan, List<Integer> starts) {
        return withFallback(() -> halos.solve(graph, plan, starts));
    }

    private <T> T withFallback(Supplier<T> work) {
        try {
            return work.get();
        } catch (GlException e) {
            giveUp(e);
            return work.get();
        }
    }

    private void giveUp(GlException failure) {
        if (choice == Backend.GL) {
            throw new InputException(
                    Message.of(
                            "OpenGL",
                            Message.aside(Setting.BACKEND, Text.key(choice)),
                            " failed: " + failure.getMessage() + ". ",
                            Phrase.USE_CPU),
                    failure);
        }
        close();
        fallback = Message.of(
                "OpenGL failed: " + failure.getMessage() + ". The CPU does its work instead, with the same results.");
        columns = new ColumnCache(Rasteriser.onCpu());
        halos = Halos.onCpu();
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
            context = null;
        }
    }
}
