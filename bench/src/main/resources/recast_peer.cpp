// Bakes a navmesh with stock Recast, for comparison.
// Usage: recast_peer TRIANGLES MESH cell cellHeight radius height step slope
// TRIANGLES holds nine floats for each triangle. MESH gets ten floats for each triangle of the detail mesh: its three
// corners, and the number of its island.
// With "width depth" after those, it bakes so many columns from the origin, and prints median milliseconds instead: from
// rasterising through erosion, and from the distance field through the detail mesh.

#include <Recast.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace {

const int MOST_MESH_SECONDS = 20;

void require(bool condition, const char* step) {
    if (!condition) {
        std::fprintf(stderr, "Recast failed to %s\n", step);
        std::exit(1);
    }
}

std::vector<float> readFloats(const char* name) {
    FILE* file = std::fopen(name, "rb");
    require(file, "read the triangles");
    std::fseek(file, 0, SEEK_END);
    std::vector<float> values(std::ftell(file) / sizeof(float));
    std::rewind(file);
    require(std::fread(values.data(), sizeof(float), values.size(), file) == values.size(), "read the triangles");
    std::fclose(file);
    return values;
}

// RecastDemo's settings, except that no small region is dropped.
rcConfig configure(char** settings, const std::vector<float>& vertices) {
    rcConfig config = {};
    config.cs = std::atof(settings[0]);
    config.ch = std::atof(settings[1]);
    // The demo's plain ceil and floor would turn 0.3 / 0.1 into 4 cells.
    config.walkableRadius = std::ceil(std::atof(settings[2]) / config.cs - 1e-3);
    config.walkableHeight = std::ceil(std::atof(settings[3]) / config.ch - 1e-3);
    config.walkableClimb = std::floor(std::atof(settings[4]) / config.ch + 1e-3);
    config.walkableSlopeAngle = std::atof(settings[5]);
    config.maxEdgeLen = 12 / config.cs;
    config.maxSimplificationError = 1.3f;
    config.mergeRegionArea = 400;
    config.maxVertsPerPoly = 6;
    config.detailSampleDist = 6 * config.cs;
    config.detailSampleMaxError = config.ch;
    rcCalcBounds(vertices.data(), vertices.size() / 3, config.bmin, config.bmax);
    config.bmax[1] += config.ch;
    rcCalcGridSize(config.bmin, config.bmax, config.cs, &config.width, &config.height);
    return config;
}

rcCompactHeightfield* walkableSpace(rcContext* context, const rcConfig& config, const std::vector<float>& vertices) {
    int count = vertices.size() / 9;
    std::vector<int> corners(3 * count);
    std::iota(corners.begin(), corners.end(), 0);
    std::vector<unsigned char> areas(count);
    rcHeightfield* solid = rcAllocHeightfield();
    require(rcCreateHeightfield(context, *solid, config.width, config.height, config.bmin, config.bmax, config.cs, config.ch),
            "allocate");
    rcMarkWalkableTriangles(context, config.walkableSlopeAngle, vertices.data(), 3 * count, corners.data(), count, areas.data());
    require(rcRasterizeTriangles(context, vertices.data(), 3 * count, corners.data(), areas.data(), count, *solid,
                                 config.walkableClimb),
            "rasterise");
    rcFilterLowHangingWalkableObstacles(context, config.walkableClimb, *solid);
    rcFilterLedgeSpans(context, config.walkableHeight, config.walkableClimb, *solid);
    rcFilterWalkableLowHeightSpans(context, config.walkableHeight, *solid);
    rcCompactHeightfield* space = rcAllocCompactHeightfield();
    require(rcBuildCompactHeightfield(context, config.walkableHeight, config.walkableClimb, *solid, *space), "compact");
    require(rcErodeWalkableArea(context, config.walkableRadius, *space), "erode");
    rcFreeHeightField(solid);
    return space;
}

std::vector<int> islandsOf(const rcPolyMesh& mesh) {
    std::vector<int> islands(mesh.npolys, -1);
    for (int seed = 0; seed < mesh.npolys; seed++) {
        for (std::vector<int> pending = {seed}; !pending.empty();) {
            int polygon = pending.back();
            pending.pop_back();
            if (polygon < mesh.npolys && islands[polygon] < 0) {
                islands[polygon] = seed;
                const unsigned short* neighbours = &mesh.polys[(2 * polygon + 1) * mesh.nvp];
                pending.insert(pending.end(), neighbours, neighbours + mesh.nvp);
            }
        }
    }
    return islands;
}

void writeMesh(const char* name, const rcPolyMeshDetail& detail, const std::vector<int>& islands) {
    FILE* file = std::fopen(name, "wb");
    require(file, "write the mesh");
    for (int polygon = 0; polygon < detail.nmeshes; polygon++) {
        const unsigned int* part = &detail.meshes[4 * polygon];
        float island = islands[polygon];
        for (unsigned int triangle = part[2]; triangle < part[2] + part[3]; triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                std::fwrite(&detail.verts[3 * (part[0] + detail.tris[4 * triangle + corner])], sizeof(float), 3, file);
            }
            std::fwrite(&island, sizeof(float), 1, file);
        }
    }
    require(std::fclose(file) == 0, "write the mesh");
}

struct Meshes {
    rcContourSet* contours = rcAllocContourSet();
    rcPolyMesh* polygons = rcAllocPolyMesh();
    rcPolyMeshDetail* detail = rcAllocPolyMeshDetail();

    Meshes(rcContext* context, const rcConfig& config, rcCompactHeightfield& space) {
        require(rcBuildDistanceField(context, space), "build the distance field");
        require(rcBuildRegions(context, space, 0, config.minRegionArea, config.mergeRegionArea), "build regions");
        require(rcBuildContours(context, space, config.maxSimplificationError, config.maxEdgeLen, *contours), "trace contours");
        require(rcBuildPolyMesh(context, *contours, config.maxVertsPerPoly, *polygons), "build polygons");
        require(rcBuildPolyMeshDetail(context, *polygons, space, config.detailSampleDist, config.detailSampleMaxError, *detail),
                "build the detail mesh");
    }

    ~Meshes() {
        rcFreeContourSet(contours);
        rcFreePolyMesh(polygons);
        rcFreePolyMeshDetail(detail);
    }
};

// Seven rounds, or as many as begin within two seconds.
template <typename Work>
double medianMilliseconds(Work work) {
    std::vector<double> times;
    while (times.size() < 7 && std::accumulate(times.begin(), times.end(), 0.0) < 2000) {
        auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(times.begin(), times.end());
    return times[(times.size() - 1) / 2];
}

void printTimes(rcContext* context, rcConfig config, const std::vector<float>& vertices, int width, int depth) {
    config.width = width;
    config.height = depth;
    config.bmin[0] = config.bmin[2] = 0;
    config.bmax[0] = width * config.cs;
    config.bmax[2] = depth * config.cs;
    // The tolerance of our own mesh's heights.
    config.detailSampleMaxError = 0.1f;
    rcCompactHeightfield* space = nullptr;
    double walkable = medianMilliseconds([&] {
        rcFreeCompactHeightfield(space);
        space = walkableSpace(context, config, vertices);
    });
    std::printf("%f ", walkable);
    std::fflush(stdout);
    // The detail mesh can take many minutes on wide open ground.
    std::signal(SIGALRM, [](int) { _exit(0); });
    alarm(MOST_MESH_SECONDS);
    std::printf("%f\n", medianMilliseconds([&] { Meshes(context, config, *space); }));
}

}  // namespace

int main(int count, char** arguments) {
    require(count == 9 || count == 11, "understand its arguments");
    std::vector<float> vertices = readFloats(arguments[1]);
    rcConfig config = configure(arguments + 3, vertices);
    rcContext context(false);
    if (count == 11) {
        printTimes(&context, config, vertices, std::atoi(arguments[9]), std::atoi(arguments[10]));
        return 0;
    }
    Meshes meshes(&context, config, *walkableSpace(&context, config, vertices));
    writeMesh(arguments[2], *meshes.detail, islandsOf(*meshes.polygons));
}
