// Loads a navmesh set into stock Detour and answers the pairs in a file: detour_query SET PAIRS
// Prints the number of tiles and the steepest detail triangle, and for each pair the length from above (or -1), the start's height and its area.
#include <DetourCommon.h>
#include <DetourNavMesh.h>
#include <DetourNavMeshQuery.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <vector>

static const int MAX_NODES = 65535;

static void require(bool holds, const char* what) {
    if (!holds) {
        std::fprintf(stderr, "Detour cannot %s\n", what);
        std::exit(1);
    }
}

template <typename T>
static T next(std::istream& in) {
    T value;
    require(bool(in.read(reinterpret_cast<char*>(&value), sizeof value)), "read the set");
    return value;
}

static void load(const char* name, dtNavMesh& mesh) {
    std::ifstream in(name, std::ios::binary);
    require(next<int>(in) == ('M' << 24 | 'S' << 16 | 'E' << 8 | 'T') && next<int>(in) == 1, "recognise the set");
    int tiles = next<int>(in);
    dtNavMeshParams params = next<dtNavMeshParams>(in);
    require(dtStatusSucceed(mesh.init(&params)), "take the parameters");
    for (int i = 0; i < tiles; i++) {
        dtTileRef ref = next<dtTileRef>(in);
        int size = next<int>(in);
        auto data = static_cast<unsigned char*>(dtAlloc(size, DT_ALLOC_PERM));
        require(ref && in.read(reinterpret_cast<char*>(data), size), "read a tile");
        require(dtStatusSucceed(mesh.addTile(data, size, DT_TILE_FREE_DATA, ref, nullptr)), "add a tile");
    }
    require(in.peek() == EOF, "use all of the file");
    std::printf("tiles %d\n", tiles);
}

// In degrees. A detail triangle numbers its polygon's corners first, and then the detail's own vertices.
static double steepestSlope(const dtNavMesh& mesh) {
    double steepest = 0;
    for (int t = 0; t < mesh.getMaxTiles(); t++) {
        const dtMeshTile* tile = mesh.getTile(t);
        for (int p = 0; tile->header && p < tile->header->detailMeshCount; p++) {
            const dtPoly& polygon = tile->polys[p];
            const dtPolyDetail& detail = tile->detailMeshes[p];
            auto corner = [&](int triangle, int i) {
                int vertex = tile->detailTris[4 * (detail.triBase + triangle) + i];
                return vertex < polygon.vertCount ? &tile->verts[3 * polygon.verts[vertex]]
                                                  : &tile->detailVerts[3 * (detail.vertBase + vertex - polygon.vertCount)];
            };
            for (int triangle = 0; triangle < detail.triCount; triangle++) {
                float first[3], second[3], normal[3];
                dtVsub(first, corner(triangle, 1), corner(triangle, 0));
                dtVsub(second, corner(triangle, 2), corner(triangle, 0));
                dtVcross(normal, first, second);
                steepest = std::fmax(steepest, std::atan2(std::hypot(normal[0], normal[2]), normal[1]) * 180 / M_PI);
            }
        }
    }
    return steepest;
}

int main(int count, char** arguments) {
    require(count == 3, "run without a set and pairs");
    dtNavMesh mesh;
    load(arguments[1], mesh);
    std::printf("steepest %f\n", steepestSlope(mesh));
    dtNavMeshQuery query;
    require(dtStatusSucceed(query.init(&mesh, MAX_NODES)), "make a query");
    dtQueryFilter filter;
    const float reach[3] = {0.2f, 0.5f, 0.2f};
    std::vector<dtPolyRef> polygons(MAX_NODES);
    std::vector<float> corners(3 * MAX_NODES);
    std::ifstream pairs(arguments[2]);
    for (float a[3], b[3]; pairs >> a[0] >> a[1] >> a[2] >> b[0] >> b[1] >> b[2];) {
        dtPolyRef from = 0, to = 0;
        float start[3], goal[3];
        query.findNearestPoly(a, reach, &filter, &from, start);
        query.findNearestPoly(b, reach, &filter, &to, goal);
        require(from && to, "find a polygon at a point");
        int steps = 0, bends = 0;
        dtStatus status = query.findPath(from, to, start, goal, &filter, polygons.data(), &steps, MAX_NODES);
        require(dtStatusSucceed(status) && !dtStatusDetail(status, DT_OUT_OF_NODES), "search");
        double length = -1;
        if (polygons[steps - 1] == to) {
            query.findStraightPath(start, goal, polygons.data(), steps, corners.data(), nullptr, nullptr, &bends, MAX_NODES);
            length = 0;
            for (int i = 3; i < 3 * bends; i += 3) {
                length += std::hypot(corners[i] - corners[i - 3], corners[i + 2] - corners[i - 1]);
            }
        }
        unsigned char area = 0;
        mesh.getPolyArea(from, &area);
        std::printf("answer %f %f %d\n", length, start[1], area);
    }
}
