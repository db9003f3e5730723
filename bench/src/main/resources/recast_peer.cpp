// Bakes a navmesh with stock Recast, for comparison.
// Usage: recast_peer TRIANGLES MESH cell cellHeight radius height step slope
// TRIANGLES holds nine floats for each triangle. MESH gets ten floats for each triangle of the detail mesh: its three
// corners, and the number of its island.
// With some places "x y z" after those, it prints median milliseconds instead: from rasterising through erosion, from the
// distance field through the detail mesh, and the first of these for the tiles that a 1 m box touches as it moves 1 m.

#include <Recast.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <vector>

namespace {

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

template <typename Work>
double medianMilliseconds(int rounds, Work work) {
    std::vector<double> times;
    while (int(times.size()) < rounds) {
        auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(times.begin(), times.end());
    return times[rounds / 2];
}

// Tiles of 64 cells with RecastDemo's border. Their triangles are picked out untimed, as a spatial index would.
double timeTouchedTiles(rcContext* context, const rcConfig& whole, const std::vector<float>& vertices, float x, float z) {
    const int side = 64, border = whole.walkableRadius + 3;
    const float metres = side * whole.cs, margin = border * whole.cs;
    double total = 0;
    for (int row = std::floor((z - 0.5f - margin) / metres); row * metres < z + 0.5f + margin; row++) {
        for (int column = std::floor((x - 0.5f - margin) / metres); column * metres < x + 1.5f + margin; column++) {
            rcConfig tile = whole;
            tile.width = tile.height = side + 2 * border;
            tile.bmin[0] = column * metres - margin;
            tile.bmin[2] = row * metres - margin;
            tile.bmax[0] = tile.bmin[0] + tile.width * tile.cs;
            tile.bmax[2] = tile.bmin[2] + tile.height * tile.cs;
            std::vector<float> near;
            for (size_t at = 0; at < vertices.size(); at += 9) {
                float min[3], max[3];
                rcCalcBounds(&vertices[at], 3, min, max);
                if (min[0] <= tile.bmax[0] && max[0] >= tile.bmin[0] && min[2] <= tile.bmax[2] && max[2] >= tile.bmin[2]) {
                    near.insert(near.end(), &vertices[at], &vertices[at] + 9);
                }
            }
            total += medianMilliseconds(9, [&] { rcFreeCompactHeightfield(walkableSpace(context, tile, near)); });
        }
    }
    return total;
}

}  // namespace

int main(int count, char** arguments) {
    require(count >= 9 && (count - 9) % 3 == 0, "understand its arguments");
    std::vector<float> vertices = readFloats(arguments[1]);
    rcConfig config = configure(arguments + 3, vertices);
    rcContext context(false);
    rcCompactHeightfield* space = walkableSpace(&context, config, vertices);
    if (count == 9) {
        Meshes meshes(&context, config, *space);
        writeMesh(arguments[2], *meshes.detail, islandsOf(*meshes.polygons));
        return 0;
    }
    std::vector<double> tiles;
    for (int at = 9; at < count; at += 3) {
        tiles.push_back(timeTouchedTiles(&context, config, vertices, std::atof(arguments[at]), std::atof(arguments[at + 2])));
    }
    std::sort(tiles.begin(), tiles.end());
    std::printf("%f %f %f\n", medianMilliseconds(7, [&] { rcFreeCompactHeightfield(walkableSpace(&context, config, vertices)); }),
                medianMilliseconds(5, [&] { Meshes(&context, config, *space); }), tiles[tiles.size() / 2]);
}
