package dev.gipp.bench;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Stock C++ Recast, from Debian's librecast-dev, compiled on first use into a temporary folder. */
final class RecastPeer implements AutoCloseable {
    private static final double CELL_HEIGHT = 0.05;

    /** A triangle of Recast's detail mesh, in world space. */
    record Triangle(Vec3 a, Vec3 b, Vec3 c, int island) {
        double area() {
            return Math.abs(b.minus(a).cross(c.minus(a)).y()) / 2;
        }

        Vec3 randomPoint(Random random) {
            double away = Math.sqrt(random.nextDouble());
            double across = random.nextDouble();
            return a.plus(b.minus(a).times(away * (1 - across))).plus(c.minus(a).times(away * across));
        }
    }

    private final Path folder;

    RecastPeer() throws IOException {
        folder = Files.createTempDirectory("recast-peer");
        try (InputStream source = requireNonNull(RecastPeer.class.getResourceAsStream("/recast_peer.cpp"))) {
            Files.copy(source, folder.resolve("peer.cpp"));
        }
        run(List.of("g++", "-O2", "-I/usr/include/recastnavigation", "peer.cpp", "-lRecast", "-o", "peer"));
    }

    /** Bakes the level with the map's cell, agent and slope. */
    List<Triangle> bake(Level level, NavMap map) throws IOException {
        Vec3 origin = map.grid().origin();
        Files.write(folder.resolve("triangles"), trianglesOf(level, origin));
        Agent agent = map.agent();
        Stream<String> settings = Stream.of(
                        map.grid().cell(),
                        CELL_HEIGHT,
                        agent.radius(),
                        agent.height(),
                        agent.step(),
                        map.thresholds().slope())
                .map(Numbers::plain);
        run(Stream.concat(Stream.of(folder.resolve("peer").toString(), "triangles", "mesh"), settings)
                .toList());
        FloatBuffer mesh = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("mesh")))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        Supplier<Vec3> corner = () -> origin.plus(new Vec3(mesh.get(), mesh.get(), mesh.get()));
        List<Triangle> triangles = new ArrayList<>();
        while (mesh.hasRemaining()) {
            triangles.add(new Triangle(corner.get(), corner.get(), corner.get(), (int) mesh.get()));
        }
        return triangles;
    }

    private static byte[] trianglesOf(Level level, Vec3 origin) {
        ByteBuffer out =
                ByteBuffer.allocate(Math.toIntExact(36 * level.triangleCount())).order(ByteOrder.nativeOrder());
        for (LevelObject object : level.objects()) {
            Mesh mesh = object.mesh();
            boolean mirrored = object.transform().mirrors();
            for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
                Vec3 point = object.transform()
                        .apply(mesh.position(mesh.vertex(i / 3, mirrored ? 2 - i % 3 : i % 3)))
                        .minus(origin);
                out.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
            }
        }
        return out.array();
    }

    private void run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.get(0) + " failed: " + output);
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
