// Bakes a navmesh with stock Recast, for comparison.
// Usage: recast_peer TRIANGLES MESH cell cellHeight radius height step slope
// TRIANGLES holds nine floats for each triangle. MESH gets ten floats for each triangle of the detail mesh: its three
// corners, and the number of its island.

#include <Recast.h>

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

}  // namespace

int main(int count, char** arguments) {
    require(count == 9, "understand its arguments");
    std::vector<float> vertices = readFloats(arguments[1]);
    rcConfig config = configure(arguments + 3, vertices);
    rcContext context(false);
    rcCompactHeightfield* space = walkableSpace(&context, config, vertices);
    require(rcBuildDistanceField(&context, *space), "build the distance field");
    require(rcBuildRegions(&context, *space, 0, config.minRegionArea, config.mergeRegionArea), "build regions");
    rcContourSet* contours = rcAllocContourSet();
    require(rcBuildContours(&context, *space, config.maxSimplificationError, config.maxEdgeLen, *contours), "trace contours");
    rcPolyMesh* mesh = rcAllocPolyMesh();
    require(rcBuildPolyMesh(&context, *contours, config.maxVertsPerPoly, *mesh), "build polygons");
    rcPolyMeshDetail* detail = rcAllocPolyMeshDetail();
    require(rcBuildPolyMeshDetail(&context, *mesh, *space, config.detailSampleDist, config.detailSampleMaxError, *detail),
            "build the detail mesh");
    writeMesh(arguments[2], *detail, islandsOf(*mesh));
}
