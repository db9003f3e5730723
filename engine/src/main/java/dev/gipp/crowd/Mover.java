package dev.gipp.crowd;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Spot;
import java.util.BitSet;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** An obstacle on the move. */
final class Mover {
    /** As in the thesis, a wanderer picks a new direction every other second. */
    private static final double TURN_SECONDS = 2;

    private final Obstacle obstacle;
    private final Grid grid;
    private final @Nullable Body wanderer;
    private Vec3 position;
    private int next = 1;
    private double angle;
    private double untilTurn;

    Mover(WalkGraph graph, Obstacle obstacle) {
        this.obstacle = obstacle;
        this.grid = graph.map().grid();
        Vec3 start = obstacle.waypoints().get(0);
        this.position = start;
        this.wanderer = obstacle.waypoints().size() > 1
                ? null
                : new Body(
                        graph,
                        Place.of(
                                graph,
                                Spot.near(graph.map(), start)
                                        .orElseThrow(() ->
                                                new InputException(Spot.whyNone(graph.map(), "The obstacle", start)))));
    }

    Vec3 position() {
        return position;
    }

    void move(double seconds, Random random) {
        if (wanderer == null) {
            patrol(seconds * obstacle.speed());
            return;
        }
        untilTurn -= seconds;
        if (untilTurn < 0) {
            untilTurn += TURN_SECONDS;
            angle = random.nextDouble(2 * Math.PI);
        }
        double stride = seconds * obstacle.speed() / grid.cell();
        wanderer.slide(stride * StrictMath.cos(angle), stride * StrictMath.sin(angle));
        position = wanderer.position();
    }

    private void patrol(double metres) {
        double left = metres;
        // Once round at most, since the waypoints may all be the same.
        for (int i = 0; i <= obstacle.waypoints().size() && left > 0; i++) {
            Vec3 leg = obstacle.waypoints().get(next).minus(position);
            if (leg.length() > left) {
                position = position.plus(leg.times(left / leg.length()));
                return;
            }
            left -= leg.length();
            position = obstacle.waypoints().get(next);
            next = (next + 1) % obstacle.waypoints().size();
        }
    }

    private boolean reaches(double groundHeight, Agent agent) {
        return groundHeight > position.y() - agent.height() && groundHeight < position.y() + Obstacle.HEIGHT;
    }

    /** Marks every node on which the map's agent could touch the obstacle. */
    void block(WalkGraph graph, BitSet nodes) {
        NavMap map = graph.map();
        double reach = obstacle.radius() + map.agent().radius();
        Vec3 corner = new Vec3(reach, 0, reach);
        Rect around = grid.under(new Bounds(position.minus(corner), position.plus(corner)));
        GridPoint centre = new GridPoint(grid.gridX(position.x()), grid.gridZ(position.z()));
        for (int z = around.minZ(); z < around.endZ(); z++) {
            for (int x = around.minX(); x < around.endX(); x++) {
                boolean touches = centre.inside(x, z, 0).distance(centre) * grid.cell() < reach - 1e-9;
                for (int rank = 0; touches && rank < map.ranks(x, z); rank++) {
                    if (map.isWalkable(x, z, rank) && reaches(map.height(x, z, rank), map.agent())) {
                        nodes.set(graph.node(x, z, rank));
                    }
                }
            }
        }
    }

    void repel(Walker walker) {
        if (reaches(walker.height, walker.graph.map().agent())) {
            walker.keepFrom(
                    grid.gridX(position.x()),
                    grid.gridZ(position.z()),
                    obstacle.radius() / grid.cell() + walker.radius);
        }
    }
}
