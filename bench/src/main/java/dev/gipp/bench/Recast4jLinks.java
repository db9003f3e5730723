package dev.gipp.bench;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.level.Level;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.Moves;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.stream.IntStream;
import org.recast4j.detour.extras.jumplink.JumpLink;
import org.recast4j.detour.extras.jumplink.JumpLinkBuilder;
import org.recast4j.detour.extras.jumplink.JumpLinkBuilderConfig;
import org.recast4j.detour.extras.jumplink.JumpLinkType;
import org.recast4j.recast.AreaModification;
import org.recast4j.recast.RecastBuilder;
import org.recast4j.recast.RecastBuilderConfig;
import org.recast4j.recast.RecastConfig;
import org.recast4j.recast.RecastConstants;
import org.recast4j.recast.geom.SimpleInputGeomProvider;

/** The links of recast4j's JumpLinkBuilder, for the cell and the limits of one of our maps. */
final class Recast4jLinks {
    private static final float CELL_HEIGHT = 0.05f;

    /** Metres, as in its demo. */
    private static final float GROUND_TOLERANCE = 0.3f;

    private static final float CLIMB_DOWN_DISTANCE = 0.4f;
    private static final float JUMP_HEIGHT = 0.4f;

    private static final int ARC_PIECES = 40;

    private final NavMap map;
    private final Moves moves;
    private final JumpLinkBuilder builder;

    /** Bakes the level, keeping small regions as we do. */
    Recast4jLinks(Level level, NavMap map, Moves moves) {
        this.map = map;
        this.moves = moves;
        float[] vertices = new float[Math.toIntExact(9 * level.triangleCount())];
        ByteBuffer.wrap(RecastPeer.trianglesOf(level, Vec3.ZERO))
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
                .get(vertices);
        SimpleInputGeomProvider geometry = new SimpleInputGeomProvider(
                vertices, IntStream.range(0, vertices.length / 3).toArray());
        Agent agent = map.agent();
        // A hair less, or rounding would make the radius a whole cell more.
        RecastConfig config = new RecastConfig(
                RecastConstants.PartitionType.WATERSHED,
                (float) map.grid().cell(),
                CELL_HEIGHT,
                (float) agent.height() - 1e-4f,
                (float) agent.radius() - 1e-4f,
                (float) agent.step() + 1e-4f,
                (float) map.thresholds().slope(),
                0,
                20,
                12,
                1.3f,
                6,
                6,
                1,
                new AreaModification(63));
        builder = new JumpLinkBuilder(List.of(new RecastBuilder()
                .build(
                        geometry,
                        new RecastBuilderConfig(config, geometry.getMeshBoundsMin(), geometry.getMeshBoundsMax()))));
    }

    /** Each is a stretch of an edge. It measures a jump between the eroded edges, which are two radii farther apart. */
    List<JumpLink> build() {
        float width = 2 * (float) map.agent().radius();
        float step = (float) map.agent().step();
        return Lists.concat(
                builder.build(
                        config((float) map.grid().cell() + width + CLIMB_DOWN_DISTANCE, -step, 0),
                        JumpLinkType.EDGE_CLIMB_DOWN),
                builder.build(config((float) moves.jump() + width, step, JUMP_HEIGHT), JumpLinkType.EDGE_JUMP));
    }

    private JumpLinkBuilderConfig config(float distance, float highest, float lift) {
        Agent agent = map.agent();
        return new JumpLinkBuilderConfig(
                (float) map.grid().cell(),
                CELL_HEIGHT,
                (float) agent.radius(),
                (float) agent.height(),
                (float) agent.step(),
                GROUND_TOLERANCE,
                -0.2f * (float) agent.radius(),
                distance,
                -(float) moves.drop(),
                highest,
                lift);
    }

    /** One for each sample along the stretch. */
    static List<List<Vec3>> arcsOf(JumpLink link) {
        return IntStream.range(0, link.startSamples.length)
                .mapToObj(sample -> IntStream.rangeClosed(0, ARC_PIECES)
                        .mapToObj(piece -> link.trajectory.apply(
                                link.startSamples[sample].p, link.endSamples[sample].p, (float) piece / ARC_PIECES))
                        .map(point -> new Vec3(point[0], point[1], point[2]))
                        .toList())
                .toList();
    }
}
