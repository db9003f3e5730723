package dev.gipp.field.halos;

import dev.gipp.core.Cancellation;
import dev.gipp.core.Numbers;
import dev.gipp.gl.GlBuffer;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import dev.gipp.graph.WalkGraph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs HALOS in compute shaders. The graph stays on the device for as long as the map does not change. */
final class GlHalos extends Halos {
    /** A read-back stalls the device, and an empty layer costs little, so the end is looked for only now and then. */
    private static final int LAYERS_PER_CHECK = 16;

    private static final int GOALS_WRITTEN_SINGLY = 64;

    // Words of the Control block in halos.glsl.
    private static final int NEXT_BORDER_SIZE = 5;

    private static final int OVERFLOWED = 6;

    private final GlContext context;
    private final GlProgram rays = new GlProgram("halos-rays", "comp");
    private final GlProgram extras = new GlProgram("halos-extras", "comp");
    private final GlProgram advance = new GlProgram("halos-advance", "comp");

    private final GlBuffer control = new GlBuffer();
    private final GlBuffer norths = new GlBuffer();
    private final GlBuffer souths = new GlBuffer();
    private final GlBuffer nodes = new GlBuffer();
    private final GlBuffer distances = new GlBuffer();

    /** The last layer in which each tile joined the border. */
    private final GlBuffer stamps = new GlBuffer();

    private final List<GlBuffer> borders = List.of(new GlBuffer(), new GlBuffer());
    private final int mostNodes = GlBuffer.mostStorageWords();
    private @Nullable WalkGraph uploaded;

    GlHalos(GlContext context) {
        this.context = context;
    }

    @Override
    Optional<int[]> spread(WalkGraph graph, Weights weights, Sources sources) {
        Optional<int[]> found = context.call(() -> {
            upload(graph);
            reset(graph, weights, sources);
            return castLayers(graph.size(), Math.max(graph.jumps().size(), sources.starts().length))
                    ? Optional.of(plausible(distances.read(0, graph.size()), sources))
                    : Optional.empty();
        });
        // A ray can overflow on a way that is later beaten. Only the CPU's verdict keeps both back ends at the same
        // weights.
        return found.or(() -> new CpuHalos().spread(graph, weights, sources));
    }

    /** Every step has a weight, so only goals are at no distance. */
    private static int[] plausible(int[] distances, Sources sources) {
        if (Arrays.stream(distances).filter(distance -> distance <= 0).count() != sources.goals().length) {
            throw new GlException("the driver gave impossible distances");
        }
        return distances;
    }

    private void upload(WalkGraph graph) {
        if (graph.equals(uploaded)) {
            return;
        }
        if (graph.size() > mostNodes) {
            throw new GlException(
                    Numbers.grouped(graph.size()) + " walkable tiles do not fit in one of the device's buffers");
        }
        uploaded = null;
        norths.upload(wordsOf(graph, graph::north));
        souths.upload(wordsOf(graph, graph::south));
        nodes.upload(wordsOf(graph, node -> graph.costClass(node) << 8 | graph.moves(node)));
        Stream.concat(Stream.of(distances, stamps), borders.stream()).forEach(buffer -> buffer.resize(graph.size()));
        uploaded = graph;
    }

    private static int[] wordsOf(WalkGraph graph, IntUnaryOperator word) {
        int[] words = new int[graph.size()];
        Arrays.setAll(words, word);
        return words;
    }

    private void reset(WalkGraph graph, Weights weights, Sources sources) {
        int[] halves = weights.halves();
        int[] goals = sources.goals();
        int[] state = {
            0,
            0,
            0,
            0,
            0,
            goals.length,
            0,
            Weights.UNREACHED,
            Weights.UNREACHED,
            halves.length,
            graph.jumps().size(),
            sources.starts().length
        };
        int[] jumps = graph.jumps().stream()
                .flatMapToInt(jump -> IntStream.of(jump.from().node(), jump.to().node(), weights.of(jump)))
                .toArray();
        control.upload(Stream.of(state, halves, jumps, sources.starts())
                .flatMapToInt(Arrays::stream)
                .toArray());
        if (goals.length <= GOALS_WRITTEN_SINGLY) {
            distances.fill(Weights.UNREACHED);
            Arrays.stream(goals).forEach(goal -> distances.write(goal, 0));
        } else {
            int[] initial = wordsOf(graph, node -> Weights.UNREACHED);
            Arrays.stream(goals).forEach(goal -> initial[goal] = 0);
            distances.write(0, initial);
        }
        stamps.fill(0);
        borders.get(0).write(0, goals);
        List<GlBuffer> inBindingOrder = List.of(control, norths, souths, nodes, distances, stamps);
        for (int binding = 0; binding < inBindingOrder.size(); binding++) {
            inBindingOrder.get(binding).bindStorage(binding);
        }
    }

    /** Returns false if a distance overflowed. */
    private boolean castLayers(int nodeCount, int extraWork) {
        // Each layer settles at least one node.
        for (long cast = 0; cast <= nodeCount; cast += LAYERS_PER_CHECK) {
            Cancellation.check();
            for (int layer = 0; layer < LAYERS_PER_CHECK; layer++) {
                borders.get(layer % 2).bindStorage(6);
                borders.get(1 - layer % 2).bindStorage(7);
                advance.dispatch(1);
                rays.dispatch(control);
                if (extraWork > 0) {
                    extras.dispatch(extraWork);
                }
            }
            int[] state = control.read(0, OVERFLOWED + 1);
            if (state[OVERFLOWED] != 0 || state[NEXT_BORDER_SIZE] == 0) {
                return state[OVERFLOWED] == 0;
            }
        }
        throw new GlException("the driver never finishes the field");
    }
}
