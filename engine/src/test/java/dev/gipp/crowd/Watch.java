package dev.gipp.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Tile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What an onlooker makes of a run, from the agents' positions alone.
 *
 * @param closest the least distance between any two, in metres
 * @param reversals turns by over 120° between steps of over 1 cm, even with a pause between, for each agent and second
 * @param farthest the longest trail, in metres
 * @param strays how often an agent was not on a walkable tile
 */
record Watch(double closest, double reversals, double farthest, int strays) {
    /** Steps until it settles, checks that everyone stays on walkable tiles, and returns how close any two came. */
    static double run(Crowd crowd, double seconds) {
        Watch watch = of(crowd, seconds);
        assertThat(watch.strays).isZero();
        return watch.closest;
    }

    static void assertAllArrived(Crowd crowd) {
        assertThat(crowd.agents()).isNotEmpty().allMatch(agent -> agent.status() == AgentState.Status.ARRIVED);
    }

    /** Watches a run in which everyone must arrive within some seconds. */
    static Watch toTheEnd(Crowd crowd, double seconds) {
        Watch watch = of(crowd, seconds);
        assertAllArrived(crowd);
        return watch;
    }

    private static Watch of(Crowd crowd, double seconds) {
        NavMap map = crowd.graph().map();
        List<AgentState> before = crowd.agents();
        Vec3[] lastSteps = new Vec3[before.size()];
        Arrays.fill(lastSteps, Vec3.ZERO);
        double[] trails = new double[before.size()];
        double closest = Double.POSITIVE_INFINITY;
        int reversals = 0;
        int strays = 0;
        while (!crowd.isSettled() && crowd.time() < seconds) {
            crowd.step();
            List<AgentState> now = crowd.agents();
            List<Vec3> present = new ArrayList<>();
            for (int i = 0; i < now.size(); i++) {
                Vec3 at = now.get(i).position();
                Vec3 step = at.minus(before.get(i).position());
                trails[i] += step.length();
                if (step.length() > 0.01) {
                    reversals += step.dot(lastSteps[i]) < -0.5 * step.length() * lastSteps[i].length() ? 1 : 0;
                    lastSteps[i] = step;
                }
                if (now.get(i).status() != AgentState.Status.ARRIVED) {
                    strays += map.surfaceAt(at).filter(Tile::isWalkable).isPresent() ? 0 : 1;
                    present.add(at);
                }
            }
            closest = Math.min(closest, closestAmong(present));
            before = now;
        }
        return new Watch(
                closest,
                reversals / before.stream().mapToDouble(AgentState::time).sum(),
                Arrays.stream(trails).max().orElse(0),
                strays);
    }

    private static double closestAmong(List<Vec3> points) {
        double squared = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec3 between = points.get(i).minus(points.get(j));
                squared = Math.min(squared, between.dot(between));
            }
        }
        return Math.sqrt(squared);
    }
}
