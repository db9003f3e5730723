package dev.gipp.field.halos;

import dev.gipp.core.Numbers;
import dev.gipp.field.WalkGraph;
import dev.gipp.gl.GlBuffer;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs HALOS in compute shaders. The graph stays on the device for as long as the map does not change. */
final class GlHalos extends Halos {
    /** A read-back stalls the device, and an empty layer costs little, so the end is looked for only now and then. */
    private static final int LAYERS_PER_CHECK = 16;

    // Words of the Control block in halos.glsl.
    private static final int NEXT_BORDER_SIZE = 5;
    private static final int NODE_COUNT = 6;
    private static final int OVERFLOWED = 7;
    private static final int WEIGHTS = 8;

    private final GlContext context;
    private final GlProgram rays = new GlProgram("halos-rays", "comp");
    private final GlProgram advance = new GlProgram("halos-advance", "comp");
    private final GlProgram directions = new GlProgram("halos-directions", "comp");
    private final GlBuffer control = new GlBuffer();
    private final GlBuffer norths = new GlBuffer();
    private final GlBuffer souths = new GlBuffer();
    private final GlBuffer nodes = new GlBuffer();
    private final GlBuffer distances = new GlBuffer();

    /** The rays' stamps, and afterwards the directions. */
    private final GlBuffer scratch = new GlBuffer();

    private final List<GlBuffer> borders = List.of(new GlBuffer(), new GlBuffer());
    private @Nullable WalkGraph uploaded;

    GlHalos(GlContext context) {
        this.context = context;
    }

    @Override
    Optional<Solution> spread(WalkGraph graph, Weights weights, int[] sources) {
        return context.call(() -> {
            upload(graph);
            reset(graph, weights, sources);
            return castLayers() ? Optional.of(readSolution(graph.size())) : Optional.empty();
        });
    }

    private void upload(WalkGraph graph) {
        if (graph.equals(uploaded)) {
            return;
        }
        if ((long) Integer.BYTES * graph.size() > context.maxBufferBytes()) {
            throw new GlException(
                    Numbers.grouped(graph.size()) + " walkable tiles do not fit in one of the device's buffers");
        }
        uploaded = null;
        norths.upload(wordsOf(graph, graph::north));
        souths.upload(wordsOf(graph, graph::south));
        nodes.upload(wordsOf(graph, node -> graph.costClass(node) << 8 | graph.moves(node)));
        Stream.concat(Stream.of(distances, scratch), borders.stream()).forEach(buffer -> buffer.resize(graph.size()));
        uploaded = graph;
    }

    private static int[] wordsOf(WalkGraph graph, IntUnaryOperator word) {
        int[] words = new int[graph.size()];
        Arrays.setAll(words, word);
        return words;
    }

    private void reset(WalkGraph graph, Weights weights, int[] sources) {
        int[] halves = weights.halves();
        control.resize(WEIGHTS + halves.length)
                .fill(0)
                .write(NEXT_BORDER_SIZE, sources.length)
                .write(NODE_COUNT, graph.size())
                .write(WEIGHTS, halves);
        distances.fill(Weights.UNREACHED);
        Arrays.stream(sources).forEach(source -> distances.write(source, 0));
        scratch.fill(0);
        borders.get(0).write(0, sources);
        List<GlBuffer> inBindingOrder = List.of(control, norths, souths, nodes, distances, scratch);
        for (int binding = 0; binding < inBindingOrder.size(); binding++) {
            inBindingOrder.get(binding).bindStorage(binding);
        }
    }

    /** Returns false if a distance overflowed. */
    private boolean castLayers() {
        while (true) {
            for (int layer = 0; layer < LAYERS_PER_CHECK; layer++) {
                borders.get(layer % 2).bindStorage(6);
                borders.get(1 - layer % 2).bindStorage(7);
                advance.dispatch(1);
                rays.dispatch(control);
            }
            int[] state = control.read(0, WEIGHTS);
            if (state[OVERFLOWED] != 0 || state[NEXT_BORDER_SIZE] == 0) {
                return state[OVERFLOWED] == 0;
            }
        }
    }

    private Solution readSolution(int size) {
        int words = (size + 3) / 4;
        directions.dispatch(words);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * words).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(scratch.read(0, words));
        return new Solution(distances.read(0, size), bytes.array());
    }
}
