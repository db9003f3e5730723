package dev.gipp.mesh.coarse;

import dev.gipp.core.DisjointSets;
import dev.gipp.core.Vec3;
import dev.gipp.mesh.GroundKind;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.Agent;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Convex polygons that share whole edges, with as little loss of detail as a limit on their number allows.
 *
 * @param vertices in world space; some belong to no polygon
 * @param largestNetwork the most polygons and links that are connected to each other
 *
 */
public record CoarseMesh(List<Vec3> vertices, List<Polygon> polygons, int largestNetwork) {
    /** In shares of the agent's height: 5 cm and then up to 45 cm for the usual one. */
    private static final double[] HEIGHTS = {1 / 36.0, 1 / 18.0, 1 / 12.0, 1 / 8.0, 1 / 6.0, 1 / 4.0};

    /**
     * One polygon.
     *
     * @param ring clockwise as seen from above
     * @param cell one of the navmesh's cells that it came from
     */
    public record Polygon(List<Integer> ring, GroundKind ground, int cell) {}

    /** Each network loses detail until it has no more polygons and links than the limit, or is as coarse as it may be. */
    public static CoarseMesh of(NavMesh mesh, int mostConnected) {
        DisjointSets networks = new DisjointSets(mesh.cells().size());
        mesh.cells()
                .forEach(cell -> cell.portals()
                        .forEach(portal -> networks.join(cell.index(), ((MeshCell) portal.to()).index())));
        int[] links = new int[mesh.cells().size()];
        mesh.linkPortals().forEach(link -> links[networks.find(((MeshCell) link.to()).index())]++);

        Thinner thinner = new Thinner(mesh);
        Agent agent = mesh.map().agent();
        List<Polygon> polygons = new ArrayList<>();
        BitSet finished = new BitSet();
        int largest = 0;
        for (int round = 0; round < HEIGHTS.length; round++) {
            double height = HEIGHTS[round] * agent.height();
            Tolerance tolerance = new Tolerance(height, Math.min(height, agent.radius()) / 2, round == 0);
            List<Facet> facets = thinner.thin(tolerance, cell -> !finished.get(networks.find(cell)));
            Map<Integer, List<Polygon>> byNetwork = new PolygonMerger(
                            thinner.vertices(),
                            tolerance,
                            mesh.map().thresholds().minNormal())
                    .merge(facets).stream()
                            .collect(Collectors.groupingBy(
                                    polygon -> networks.find(polygon.cell), TreeMap::new, Collectors.toList()));
            for (Map.Entry<Integer, List<Polygon>> network : byNetwork.entrySet()) {
                int size = network.getValue().size() + links[network.getKey()];
                if (size <= mostConnected || round == HEIGHTS.length - 1) {
                    finished.set(network.getKey());
                    polygons.addAll(network.getValue());
                    largest = Math.max(largest, size);
                }
            }
        }
        return new CoarseMesh(thinner.vertices(), List.copyOf(polygons), largest);
    }
}
