package dev.gipp.bench;

import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Stock C++ Recast. */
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

    /** The peer gives a navmesh up after this long. */
    static final double MOST_MESH_MILLISECONDS = 20_000;

    /** Median milliseconds: from rasterising through erosion, and from there through the detail mesh, at most the limit. */
    record Times(double walkable, double mesh) {}

    private final NativePeer peer;

    RecastPeer() throws IOException {
        peer = new NativePeer("recast_peer.cpp", "Recast");
    }

    /** Over the map's own columns. */
    Times time(Level level, NavMap map) throws IOException {
        double[] times = run(
                level,
                map,
                List.of(
                        Integer.toString(map.grid().width()),
                        Integer.toString(map.grid().depth())));
        return new Times(times[0], times.length > 1 ? times[1] : MOST_MESH_MILLISECONDS);
    }

    private double[] run(Level level, NavMap map, List<String> more) throws IOException {
        Files.write(peer.file("triangles"), trianglesOf(level, map.grid().origin()));
        Agent agent = map.agent();
        Stream<String> settings = Stream.of(
                        map.grid().cell(),
                        CELL_HEIGHT,
                        agent.radius(),
                        agent.height(),
                        agent.step(),
                        map.thresholds().slope())
                .map(Numbers::plain);
        return peer.run(Stream.of(Stream.of("triangles", "mesh"), settings, more.stream())
                .flatMap(words -> words)
                .toList());
    }

    /** Bakes the level with the map's cell, agent and slope. */
    List<Triangle> bake(Level level, NavMap map) throws IOException {
        Vec3 origin = map.grid().origin();
        run(level, map, List.of());
        FloatBuffer mesh = ByteBuffer.wrap(Files.readAllBytes(peer.file("mesh")))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        Supplier<Vec3> corner = () -> origin.plus(new Vec3(mesh.get(), mesh.get(), mesh.get()));
        List<Triangle> triangles = new ArrayList<>();
        while (mesh.hasRemaining()) {
            triangles.add(new Triangle(corner.get(), corner.get(), corner.get(), (int) mesh.get()));
        }
        return triangles;
    }

    static byte[] trianglesOf(Level level, Vec3 origin) {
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

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
