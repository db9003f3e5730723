package dev.gipp.paint.views;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.graph.Place;
import dev.gipp.graph.WalkGraph;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.mesh.Portal;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.Ramp;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Colours ground by the navmesh polygon that it belongs to, or by that polygon's cluster. */
final class MeshColouring implements Colouring {
    private static final WeakCache<NavMesh, int[]> POLYGONS = new WeakCache<>();
    private static final WeakCache<NavMesh, List<List<Vec3>>> OUTLINES = new WeakCache<>();

    /** Polygons have outlines to tell them apart, so they can be shades of one colour. */
    private static final Ramp POLYGON_SHADES = Ramp.of(0x58A6D8, 0xB4E0F4);

    private final NavMesh mesh;
    private final NavMap map;
    private final int[] polygonOfTile;
    private final int[] colourOfPolygon;
    private final Legend legend;

    private MeshColouring(NavMesh mesh, Supplier<WalkGraph> graph, int[] colourOfPolygon, Legend legend) {
        this.mesh = mesh;
        this.map = mesh.map();
        this.polygonOfTile = POLYGONS.get(mesh, () -> locateTiles(mesh, graph.get()));
        this.colourOfPolygon = colourOfPolygon;
        this.legend = legend;
    }

    static MeshColouring byPolygon(NavMesh mesh, Supplier<WalkGraph> graph) {
        int count = mesh.cells().size();
        int[] colours = patched(
                mesh,
                IntStream.range(0, count).toArray(),
                category -> POLYGON_SHADES.at(category / (Palette.CATEGORY_COUNT - 1.0)));
        String title = Numbers.counted(count, "navmesh polygon");
        return new MeshColouring(mesh, graph, colours, legendOf(title, POLYGON_SHADES.at(0.5), "A convex polygon"));
    }

    static MeshColouring byCluster(NavMesh mesh, Supplier<WalkGraph> graph, IntUnaryOperator clusterOfPolygon) {
        int[] clusters =
                IntStream.range(0, mesh.cells().size()).map(clusterOfPolygon).toArray();
        String title = Numbers.counted(Arrays.stream(clusters).distinct().count(), "HNA* cluster");
        return new MeshColouring(
                mesh,
                graph,
                patched(mesh, clusters, Patchwork::colour),
                legendOf(title, Patchwork.colour(0), "Each patch is one cluster of polygons"));
    }

    private static Legend legendOf(String title, int example, String meaning) {
        return new Legend(title, null, List.of(new Legend.Entry(example, meaning), Palette.BLOCKED_ENTRY));
    }

    private static int[] patched(NavMesh mesh, int[] patchOfPolygon, IntUnaryOperator colourOfCategory) {
        Patchwork patchwork =
                new Patchwork(1 + Arrays.stream(patchOfPolygon).max().orElse(0));
        for (MeshCell cell : mesh.cells()) {
            for (Portal portal : cell.portals()) {
                patchwork.touch(patchOfPolygon[cell.index()], patchOfPolygon[((MeshCell) portal.to()).index()]);
            }
        }
        byte[] categories = patchwork.categories();
        return Arrays.stream(patchOfPolygon)
                .map(patch -> colourOfCategory.applyAsInt(categories[patch]))
                .toArray();
    }

    /** Most tiles lie in the polygon of their western neighbour, which spares a search. */
    private static int[] locateTiles(NavMesh mesh, WalkGraph graph) {
        int[] polygons = new int[graph.map().tileCount()];
        graph.forEachNode(first -> {
            MeshCell cell = null;
            boolean more = !graph.isOpen(first, Compass.WEST);
            for (int node = first; more; more = graph.isOpen(node, Compass.EAST), node++) {
                Place place = Place.centre(graph, node);
                if (cell == null || !cell.nearest(place.point()).equals(place.point())) {
                    cell = mesh.locate(place);
                }
                polygons[graph.tileId(node)] = cell.index();
            }
        });
        return polygons;
    }

    @Override
    public int colour(int x, int z, int rank) {
        return map.isWalkable(x, z, rank) ? colourOfPolygon[polygonOfTile[map.id(x, z, rank)]] : Palette.BLOCKED;
    }

    @Override
    public List<List<Vec3>> outlines() {
        return OUTLINES.get(mesh, mesh::outlines);
    }

    @Override
    public Legend legend() {
        return legend;
    }
}
