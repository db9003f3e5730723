package dev.gipp.gint.raster;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL43C.*;

import dev.gipp.core.Cancellation;
import dev.gipp.core.IntList;
import dev.gipp.core.Parallel;
import dev.gipp.gl.GlBuffer;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlProgram;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Rect;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL43C;

/** Renders the level from above, a region at a time, and reads back the fragments that the shaders append. */
final class GlRasteriser extends Rasteriser {
    private static final int REGION = 1024;
    private static final int FIRST_CAPACITY = 1 << 18;
    private static final int MAX_CAPACITY = 1 << 22;

    /** What the shaders append: a fragment, then its column. */
    private static final int RECORD_WORDS = Fragment.WORDS + 1;

    private static final int TRIANGLE_WORDS = 10;
    private static final int UPLOAD_TRIANGLES = 1 << 16;

    /** Three rows of a transform, then the facing and the offset of the tags. */
    private static final int INSTANCE_WORDS = 14;

    // Uniform locations in the shaders.

    private static final int CELL = 5;
    private static final int VIEW = 6;

    private final GlContext context;
    private final GlProgram program = new GlProgram("gint", "vert", "geom", "frag");
    private final int framebuffer = glGenFramebuffers();
    private final int vertexArray = glGenVertexArrays();
    private final GlBuffer instances = new GlBuffer();
    private final GlBuffer counter = new GlBuffer();
    private final GlBuffer fragments = new GlBuffer();
    private final Map<Shape, GlBuffer> uploaded = new HashMap<>();
    private final int mostFragments = Math.min(MAX_CAPACITY, GlBuffer.mostStorageWords() / RECORD_WORDS);
    private int capacity = FIRST_CAPACITY;

    GlRasteriser(GlContext context) {
        this.context = context;
        fragments.resize((long) capacity * RECORD_WORDS);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_WIDTH, REGION);
        glFramebufferParameteri(GL_FRAMEBUFFER, GL_FRAMEBUFFER_DEFAULT_HEIGHT, REGION);
    }

    @Override
    void rasterise(RasterJob job, ColumnChunk[] into) {
        context.call(() -> {
            forgetAllBut(job.liveShapes());
            program.use();
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            glBindVertexArray(vertexArray);
            glUniform1f(CELL, (float) job.grid().cell());
            for (int z = 0; z < job.grid().depth(); z += REGION) {
                for (int x = 0; x < job.grid().width(); x += REGION) {
                    fill(job, new Rect(x, z, x + REGION, z + REGION), into);
                }
            }
            return into;
        });
    }

    private void forgetAllBut(Set<Shape> live) {
        uploaded.forEach((shape, buffer) -> {
            if (!live.contains(shape)) {
                buffer.delete();
            }
        });
        uploaded.keySet().retainAll(live);
    }

    private void fill(RasterJob job, Rect region, ColumnChunk[] into) {
        Grid grid = job.grid();
        BitSet chunks = new BitSet();
        grid.forEachChunk(region, chunks::set);
        chunks.and(job.chunks());
        @Nullable ColumnChunkBuilder[] builders = new ColumnChunkBuilder[grid.chunkCount()];
        chunks.stream().forEach(chunk -> builders[chunk] = new ColumnChunkBuilder());
        chunks.stream().mapToObj(grid::chunk).reduce(Rect::union).ifPresent(view -> render(job, view, builders));
        Parallel.forEach(
                chunks, chunk -> into[chunk] = requireNonNull(builders[chunk]).build(job.parts()));
    }

    /** Draws the view; if its fragments overflow the buffer, again with a larger buffer or in halves. */
    private void render(RasterJob job, Rect view, @Nullable ColumnChunkBuilder[] builders) {
        Cancellation.check();
        long count = draw(job, view);

        if (count <= capacity) {
            collect(job.grid(), fragments.read(0, (int) count * RECORD_WORDS), builders);
        } else if (count <= mostFragments) {
            capacity = (int) Math.min(mostFragments, 2 * count);
            fragments.resize((long) capacity * RECORD_WORDS);
            render(job, view, builders);
        } else if (view.width() > view.depth()) {
            int middle = view.minX() + view.width() / 2;
            render(job, new Rect(view.minX(), view.minZ(), middle, view.endZ()), builders);
            render(job, new Rect(middle, view.minZ(), view.endX(), view.endZ()), builders);
        } else if (view.depth() > 1) {
            int middle = view.minZ() + view.depth() / 2;
            render(job, new Rect(view.minX(), view.minZ(), view.endX(), middle), builders);
            render(job, new Rect(view.minX(), middle, view.endX(), view.endZ()), builders);
        } else {
            throw new GlException("one column holds more triangles than fit in a buffer");
        }
    }

    /** Returns the number of fragments made, of which no more than the capacity were stored. */
    private long draw(RasterJob job, Rect view) {
        counter.upload(0, capacity).bindStorage(0);
        fragments.bindStorage(1);
        glViewport(0, 0, view.width(), view.depth());
        glUniform4i(VIEW, view.minX(), view.minZ(), view.width(), view.depth());
        Map<Shape, IntList> byShape = new LinkedHashMap<>();
        for (int index = 0; index < job.placements().size(); index++) {
            Placement placement = job.placements().get(index);
            if (!placement.columns().within(view).isEmpty()) {
                addInstance(
                        placement,
                        job.tagOffset(index),
                        byShape.computeIfAbsent(placement.shape(), unused -> new IntList()));
            }
        }
        instances
                .upload(byShape.values().stream()
                        .map(IntList::toArray)
                        .flatMapToInt(Arrays::stream)
                        .toArray())
                .bind(GL_ARRAY_BUFFER);
        describeInstances();
        int first = 0;
        for (Map.Entry<Shape, IntList> shape : byShape.entrySet()) {
            Cancellation.check();
            int count = shape.getValue().size() / INSTANCE_WORDS;
            uploaded.computeIfAbsent(shape.getKey(), GlRasteriser::upload).bind(GL_ARRAY_BUFFER);
            describeTriangles();
            program.drawPoints(shape.getKey().triangleCount(), first, count);
            first += count;
        }
        GlProgram.barrier();
        return Integer.toUnsignedLong(counter.read(0, 1)[0]);
    }

    private static void addInstance(Placement placement, int tagOffset, IntList words) {
        for (float entry : placement.rows()) {
            words.add(Float.floatToRawIntBits(entry));
        }
        words.add(placement.isMirrored() ? -1 : 1);
        words.add(tagOffset);
    }

    private static void describeInstances() {
        int stride = Integer.BYTES * INSTANCE_WORDS;
        for (int row = 0; row < 3; row++) {
            GL43C.glVertexAttribPointer(4 + row, 4, GL_FLOAT, false, stride, 4L * Float.BYTES * row);
        }
        GL43C.glVertexAttribIPointer(7, 2, GL_INT, stride, 12L * Float.BYTES);
        for (int attribute = 4; attribute <= 7; attribute++) {
            glEnableVertexAttribArray(attribute);
            GL43C.glVertexAttribDivisor(attribute, 1);
        }
    }

    /** One vertex carries a whole triangle: three corners and a tag. */
    private static void describeTriangles() {
        int stride = Integer.BYTES * TRIANGLE_WORDS;
        for (int corner = 0; corner < 3; corner++) {
            glEnableVertexAttribArray(corner);
            glVertexAttribPointer(corner, 3, GL_FLOAT, false, stride, 3L * Float.BYTES * corner);
        }
        glEnableVertexAttribArray(3);
        glVertexAttribIPointer(3, 1, GL_INT, stride, 9L * Float.BYTES);
    }

    private static GlBuffer upload(Shape shape) {
        GlBuffer buffer = new GlBuffer().resize((long) TRIANGLE_WORDS * shape.triangleCount());
        float[] corners = new float[9];
        for (int first = 0; first < shape.triangleCount(); first += UPLOAD_TRIANGLES) {
            int[] words = new int[TRIANGLE_WORDS * Math.min(UPLOAD_TRIANGLES, shape.triangleCount() - first)];
            for (int at = 0, triangle = first; at < words.length; triangle++) {
                shape.corners(triangle, corners);
                for (float coordinate : corners) {
                    words[at++] = Float.floatToRawIntBits(coordinate);
                }
                words[at++] = shape.tag(triangle);
            }
            buffer.write((long) TRIANGLE_WORDS * first, words);
        }
        return buffer;
    }

    private static void collect(Grid grid, int[] words, @Nullable ColumnChunkBuilder[] builders) {
        for (int at = 0; at < words.length; at += RECORD_WORDS) {
            int x = words[at + Fragment.WORDS] & 0xFFFF;
            int z = words[at + Fragment.WORDS] >>> 16;
            ColumnChunkBuilder builder = builders[grid.chunkOf(x, z)];
            if (builder != null) {
                builder.add(
                        Grid.inChunk(x, z),
                        Float.intBitsToFloat(words[at + Fragment.LOW]),
                        Float.intBitsToFloat(words[at + Fragment.HIGH]),
                        Float.intBitsToFloat(words[at + Fragment.CENTRE]),
                        words[at + Fragment.SHAPE],
                        words[at + Fragment.TAG]);
            }
        }
    }
}
