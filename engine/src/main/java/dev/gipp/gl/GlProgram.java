package dev.gipp.gl;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.opengl.GL43C.*;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lwjgl.opengl.GL43C;

/** A linked shader program. It lives as long as its context. */
public final class GlProgram {
    /** The {@code local_size_x} of every compute shader. */
    private static final int GROUP_SIZE = 64;

    /** Work groups in one row of a dispatch; OpenGL promises no more than 65,535. */
    private static final int GROUPS_PER_ROW = 32_768;

    private static final Pattern INCLUDE = Pattern.compile("#include \"(.+)\"");
    private static final Map<String, Integer> STAGES = Map.of(
            "vert",
            GL_VERTEX_SHADER,
            "geom",
            GL_GEOMETRY_SHADER,
            "frag",
            GL_FRAGMENT_SHADER,
            "comp",
            GL_COMPUTE_SHADER);

    private final int program = glCreateProgram();

    /** Links the resources {@code shaders/NAME.STAGE.glsl}, where a stage is vert, geom, frag or comp. */
    public GlProgram(String name, String... stages) {
        for (String stage : stages) {
            int shader = glCreateShader(requireNonNull(STAGES.get(stage)));
            glShaderSource(shader, GlContext.current().version().directive(), source(name + "." + stage + ".glsl"));
            glCompileShader(shader);
            if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
                throw new GlException("the driver rejects " + name + "." + stage + ": " + glGetShaderInfoLog(shader));
            }
            glAttachShader(program, shader);
            glDeleteShader(shader);
        }
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new GlException("the driver cannot link " + name + ": " + glGetProgramInfoLog(program));
        }
    }

    private static String source(String file) {
        try (InputStream in = requireNonNull(GlProgram.class.getResourceAsStream("/shaders/" + file), file)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return INCLUDE.matcher(text).replaceAll(include -> Matcher.quoteReplacement(source(include.group(1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public int uniform(String name) {
        return glGetUniformLocation(program, name);
    }

    public void use() {
        glUseProgram(program);
    }

    /** Runs a compute shader at least this many times; it numbers its invocations with {@code invocation()}. */
    public void dispatch(int invocations) {
        int groups = (invocations + GROUP_SIZE - 1) / GROUP_SIZE;
        use();
        glDispatchCompute(Math.min(groups, GROUPS_PER_ROW), (groups + GROUPS_PER_ROW - 1) / GROUPS_PER_ROW, 1);
        GlTraffic.DISPATCHES.increment();
        barrier();
    }

    /** Runs a compute shader with the three group counts that an earlier shader wrote to the start of a buffer. */
    public void dispatch(GlBuffer groups) {
        use();
        groups.bind(GL_DISPATCH_INDIRECT_BUFFER);
        glDispatchComputeIndirect(0);
        GlTraffic.DISPATCHES.increment();
        barrier();
    }

    /** Draws the bound vertices as points, once for each of some instances. */
    public void drawPoints(int vertices, int firstInstance, int instances) {
        use();
        GL43C.glDrawArraysInstancedBaseInstance(GL43C.GL_POINTS, 0, vertices, instances, firstInstance);
        GlTraffic.DRAWS.increment();
    }

    /** Makes what shaders have written visible to later shaders, dispatches and reads. */
    public static void barrier() {
        glMemoryBarrier(GL_SHADER_STORAGE_BARRIER_BIT | GL_COMMAND_BARRIER_BIT | GL_BUFFER_UPDATE_BARRIER_BIT);
    }
}
