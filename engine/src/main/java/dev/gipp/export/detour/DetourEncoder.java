package dev.gipp.export.detour;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Bounds;
import dev.gipp.core.Vec3;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.Patch;
import dev.gipp.mesh.Portal;
import dev.gipp.mesh.Triangle;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.OffMeshLink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The bytes of one tile, laid out as the structs of DetourNavMesh.h. Detour's polygons wind the other way from ours. */
final class DetourEncoder {
    private static final int MAGIC = 0x444E4156;
    private static final int VERSION = 7;

    private static final int HEADER_BYTES = 100;
    private static final int VERTEX_BYTES = 12;
    private static final int POLYGON_BYTES = 32;
    private static final int SLOT_BYTES = 12;
    private static final int DETAIL_BYTES = 12;
    private static final int TRIANGLE_BYTES = 4;
    private static final int LINK_BYTES = 36;

    private static final int IN_NEXT_TILE = 0x8000;
    private static final int LINK_TYPE = 1 << 6;

    private final DetourLayout layout;
    private final DetourTile tile;
    private final DetourAreas areas;
    private final Grid grid;
    private final List<Integer> corners;
    private final List<Patch> patches;
    private final Map<Integer, Integer> vertexNumbers;
    private final Map<MeshCell, Integer> polygonNumbers;

    DetourEncoder(DetourLayout layout, DetourTile tile, DetourAreas areas) {
        this.layout = layout;
        this.tile = tile;
        this.areas = areas;
        grid = layout.mesh().map().grid();
        corners = tile.corners();
        patches = tile.cells().stream()
                .map(cell -> layout.patches().get(cell.index()))
                .toList();
        vertexNumbers = numbered(corners);
        polygonNumbers = numbered(tile.cells());
    }

    static ByteBuffer over(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static void put(ByteBuffer out, Vec3 point) {
        out.putFloat((float) point.x()).putFloat((float) point.y()).putFloat((float) point.z());
    }

    private static <T> Map<T, Integer> numbered(List<T> items) {
        Map<T, Integer> numbers = new HashMap<>();
        items.forEach(item -> numbers.put(item, numbers.size()));
        return numbers;
    }

    byte[] encode() {
        List<DetourLink> links = tile.links();
        int vertices = corners.size() + 2 * links.size();
        // Detour fills a slot for each way out of a polygon as it loads, and drops the ways that find none.
        int slots =
                tile.cells().stream().mapToInt(cell -> cell.portals().size()).sum() + 2 * links.size() + 1;
        List<Vec3> detailVertices = IntStream.range(0, patches.size())
                .boxed()
                .flatMap(polygon -> detailVerticesOf(polygon).stream())
                .toList();
        int triangles =
                patches.stream().mapToInt(patch -> patch.triangles().size()).sum();
        List<Bounds> boxes =
                patches.stream().map(patch -> Bounds.around(patch.points())).toList();
        Bounds bounds = boundsOver(boxes);
        DetourTree tree = new DetourTree(bounds, boxes);
        byte[] bytes = new byte
                [HEADER_BYTES
                        + VERTEX_BYTES * (vertices + detailVertices.size())
                        + POLYGON_BYTES * tile.polygonCount()
                        + SLOT_BYTES * slots
                        + DETAIL_BYTES * patches.size()
                        + TRIANGLE_BYTES * triangles
                        + DetourTree.NODE_BYTES * tree.nodeCount()
                        + LINK_BYTES * links.size()];
        ByteBuffer out = over(bytes);

        int layer = 0;
        int userId = 0;
        IntStream.of(MAGIC, VERSION, tile.position().x(), tile.position().z(), layer, userId)
                .forEach(out::putInt);
        IntStream.of(tile.polygonCount(), vertices, slots, patches.size(), detailVertices.size(), triangles)
                .forEach(out::putInt);
        out.putInt(tree.nodeCount()).putInt(links.size()).putInt(tile.cells().size());
        Agent agent = layout.mesh().map().agent();
        out.putFloat((float) agent.height()).putFloat((float) agent.radius()).putFloat((float) layout.climb());
        put(out, bounds.min());
        put(out, bounds.max());
        out.putFloat(tree.stepsPerMetre());

        cornerPositions().forEach(corner -> put(out, corner));
        links.forEach(link -> putEnds(out, link));
        tile.cells().forEach(cell -> putGround(out, cell));
        for (int first = corners.size(); first < vertices; first += 2) {
            OffMeshLink link = layout.mesh()
                    .map()
                    .offMeshLinks()
                    .get(links.get((first - corners.size()) / 2).number() - 1);
            putPolygon(
                    out,
                    new int[] {first, first + 1},
                    new int[0],
                    DetourAreas.LINK_FLAG | DetourAreas.flagOf(link.kind()),
                    LINK_TYPE | areas.idOf(link));
        }
        out.position(out.position() + SLOT_BYTES * slots);
        putDetailRanges(out);
        detailVertices.forEach(vertex -> put(out, vertex));
        IntStream.range(0, patches.size()).forEach(polygon -> putTriangles(out, polygon));
        tree.writeTo(out);
        IntStream.range(0, links.size()).forEach(link -> putLink(out, link));
        return bytes;
    }

    private Bounds boundsOver(List<Bounds> boxes) {
        Bounds all = boxes.stream().reduce(Bounds::union).orElseThrow();
        double side = layout.side();
        GridPoint least =
                new GridPoint(tile.position().x() * side, tile.position().z() * side);
        return new Bounds(
                least.inWorld(grid, all.min().y()),
                new GridPoint(least.x() + side, least.z() + side)
                        .inWorld(grid, all.max().y()));
    }

    /** From the patches, whose heights keep to the slope limit. */
    private List<Vec3> cornerPositions() {
        Map<Integer, Vec3> positions = new HashMap<>();
        for (int polygon = 0; polygon < patches.size(); polygon++) {
            List<Integer> vertices = tile.cells().get(polygon).vertices();
            for (int i = 0; i < vertices.size(); i++) {
                positions.put(vertices.get(i), patches.get(polygon).points().get(i));
            }
        }
        return corners.stream()
                .map(corner -> requireNonNull(positions.get(corner)))
                .toList();
    }

    private int cornerCount(int polygon) {
        return tile.cells().get(polygon).outline().size();
    }

    private List<Vec3> detailVerticesOf(int polygon) {
        List<Vec3> points = patches.get(polygon).points();
        return points.subList(cornerCount(polygon), points.size());
    }

    private void putGround(ByteBuffer out, MeshCell cell) {
        int last = cell.outline().size() - 1;
        int[] vertices = new int[last + 1];
        Arrays.setAll(
                vertices, i -> requireNonNull(vertexNumbers.get(cell.vertices().get(last - i))));
        int[] neighbours = new int[last + 1];
        for (Portal portal : cell.portals()) {
            if (!portal.isLink()) {
                MeshCell next = (MeshCell) portal.to();
                Integer number = polygonNumbers.get(next);
                neighbours[last - cell.outline().indexOf(portal.right())] =
                        number != null ? number + 1 : IN_NEXT_TILE | sideTowards(next);
            }
        }
        putPolygon(
                out, vertices, neighbours, DetourAreas.flagsOf(layout.mesh(), cell), areas.idOf(layout.mesh(), cell));
    }

    private int sideTowards(MeshCell cell) {
        return tile.position().sideTowards(layout.positionOf(cell));
    }

    private static void putPolygon(ByteBuffer out, int[] vertices, int[] neighbours, int flags, int areaAndType) {
        int firstSlot = 0;
        out.putInt(firstSlot);
        for (int[] list : List.of(vertices, neighbours)) {
            Arrays.stream(Arrays.copyOf(list, DetourWriter.MAX_CORNERS)).forEach(value -> out.putShort((short) value));
        }
        out.putShort((short) flags).put((byte) vertices.length).put((byte) areaAndType);
    }

    private void putDetailRanges(ByteBuffer out) {
        int firstVertex = 0;
        int firstTriangle = 0;
        for (int polygon = 0; polygon < patches.size(); polygon++) {
            int vertices = detailVerticesOf(polygon).size();
            int triangles = patches.get(polygon).triangles().size();
            short padding = 0;
            out.putInt(firstVertex)
                    .putInt(firstTriangle)
                    .put((byte) vertices)
                    .put((byte) triangles)
                    .putShort(padding);
            firstVertex += vertices;
            firstTriangle += triangles;
        }
    }

    private void putTriangles(ByteBuffer out, int polygon) {
        Patch patch = patches.get(polygon);
        int count = cornerCount(polygon);
        for (Triangle triangle : patch.triangles()) {
            List<Integer> points = triangle.corners();
            int rimFlags = 0;
            for (int i = 0; i < 3; i++) {
                int point = points.get(i);
                out.put((byte) (point < count ? count - 1 - point : point));
                rimFlags |= patch.isOnRim(point, points.get((i + 1) % 3)) ? 1 << (2 * i) : 0;
            }
            out.put((byte) rimFlags);
        }
    }

    private void putEnds(ByteBuffer out, DetourLink link) {
        put(out, link.from().inWorld(grid));
        put(out, link.to().inWorld(grid));
    }

    private void putLink(ByteBuffer out, int index) {
        DetourLink link = tile.links().get(index);
        putEnds(out, link);
        // The ends are on their polygons already, so the radius in which Detour looks for those can be small.
        out.putFloat((float) grid.cell())
                .putShort((short) (tile.cells().size() + index))
                .put((byte) (link.oneWay() ? 0 : 1))
                .put((byte) sideTowards(link.to().cell()))
                .putInt(link.number());
    }
}
