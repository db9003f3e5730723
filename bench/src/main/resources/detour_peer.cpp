// Times stock Detour on a navmesh set.
// Usage: detour_peer SET QUERIES
// QUERIES holds six floats for each query. It prints the median microseconds for findPath and findStraightPath, how many
// paths reached their goal, and the sum of those paths' lengths as seen from above. Finding the end polygons is not timed.

#include <DetourCommon.h>
#include <DetourNavMesh.h>
#include <DetourNavMeshQuery.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

// Enough that no search on the benchmark's meshes is cut short.
const int NODES = 65535;
const int LONGEST = 8192;
const int ROUNDS = 5;

struct Query {
    float start[3], goal[3];
    dtPolyRef first, last;
};

void require(bool condition, const char* step) {
    if (!condition) {
        std::fprintf(stderr, "Detour failed to %s\n", step);
        std::exit(1);
    }
}

void load(const char* name, dtNavMesh& mesh) {
    struct { int magic, version, tiles; dtNavMeshParams params; } header;
    FILE* file = std::fopen(name, "rb");
    require(file && std::fread(&header, sizeof header, 1, file) == 1 && dtStatusSucceed(mesh.init(&header.params)), "read the set");
    for (int tile = 0; tile < header.tiles; tile++) {
        struct { dtTileRef reference; int size; } entry;
        require(std::fread(&entry, sizeof entry, 1, file) == 1, "read a tile");
        auto* data = static_cast<unsigned char*>(dtAlloc(entry.size, DT_ALLOC_PERM));
        require(std::fread(data, entry.size, 1, file) == 1
                && dtStatusSucceed(mesh.addTile(data, entry.size, DT_TILE_FREE_DATA, entry.reference, nullptr)), "add a tile");
    }
}

}  // namespace

int main(int count, char** arguments) {
    require(count == 3, "understand its arguments");
    dtNavMesh mesh;
    load(arguments[1], mesh);
    dtNavMeshQuery search;
    require(dtStatusSucceed(search.init(&mesh, NODES)), "start");
    dtQueryFilter filter;
    const float reach[3] = {0.5f, 1, 0.5f};
    std::vector<Query> queries;
    FILE* file = std::fopen(arguments[2], "rb");
    require(file, "read the queries");
    for (Query query; std::fread(&query, 6 * sizeof(float), 1, file) == 1; queries.push_back(query)) {
        search.findNearestPoly(query.start, reach, &filter, &query.first, nullptr);
        search.findNearestPoly(query.goal, reach, &filter, &query.last, nullptr);
    }
    std::vector<dtPolyRef> polygons(LONGEST);
    std::vector<float> corners(3 * LONGEST);
    std::vector<double> times;
    int reached = 0;
    double length = 0;
    for (int round = 0; round <= ROUNDS; round++) {
        auto start = std::chrono::steady_clock::now();
        for (const Query& query : queries) {
            int passed = 0, turns = 0;
            search.findPath(query.first, query.last, query.start, query.goal, &filter, polygons.data(), &passed, LONGEST);
            search.findStraightPath(query.start, query.goal, polygons.data(), passed, corners.data(), nullptr, nullptr, &turns, LONGEST);
            if (round == 0 && passed > 0 && polygons[passed - 1] == query.last) {
                reached++;
                for (int corner = 1; corner < turns; corner++) {
                    length += dtVdist2D(&corners[3 * corner - 3], &corners[3 * corner]);
                }
            }
        }
        if (round > 0) {
            times.push_back(std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count() / queries.size());
        }
    }
    std::sort(times.begin(), times.end());
    std::printf("%f %d %f\n", times[ROUNDS / 2], reached, length);
}
