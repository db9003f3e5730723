// Walks a crowd with stock DetourCrowd on a navmesh set, with the settings that RecastDemo starts with.
// The demo looks for neighbours within 12 radii; here that is queryRadii.
// Usage: crowd_peer SET AGENTS TRACE radius speed timeStep seconds queryRadii
// AGENTS holds six floats for each agent: its start and its goal. TRACE gets two floats, X and Z, for each agent in each
// step. An agent leaves once it is within its radius of its goal, and is NaN from then on.

#include <DetourCommon.h>
#include <DetourCrowd.h>

#include <cmath>
#include <cstdlib>
#include <fstream>
#include <stdexcept>
#include <vector>

namespace {

struct Errand {
    float start[3], goal[3];
};

template <typename Record>
bool read(std::istream& in, Record& record) {
    return bool(in.read(reinterpret_cast<char*>(&record), sizeof record));
}

void check(dtStatus status) {
    if (dtStatusFailed(status)) {
        throw std::runtime_error("Detour refused its input");
    }
}

void readSet(std::istream&& in, dtNavMesh& mesh) {
    int magicVersionAndCount[3];
    dtNavMeshParams layout;
    check(read(in, magicVersionAndCount) && read(in, layout) ? mesh.init(&layout) : DT_FAILURE);
    for (struct { dtTileRef reference; int bytes; } tile; read(in, tile);) {
        void* data = dtAlloc(tile.bytes, DT_ALLOC_PERM);
        in.read(static_cast<char*>(data), tile.bytes);
        check(mesh.addTile(static_cast<unsigned char*>(data), tile.bytes, DT_TILE_FREE_DATA, tile.reference, nullptr));
    }
}

// The demo's "high" quality.
void useBestAvoidance(dtCrowd& crowd) {
    dtObstacleAvoidanceParams avoidance = *crowd.getObstacleAvoidanceParams(0);
    avoidance.velBias = 0.5f;
    avoidance.adaptiveDivs = 7;
    avoidance.adaptiveRings = 3;
    avoidance.adaptiveDepth = 3;
    crowd.setObstacleAvoidanceParams(0, &avoidance);
}

dtCrowdAgentParams describeAgent(float radius, float speed, float queryRadii) {
    dtCrowdAgentParams agent = {};
    agent.radius = radius;
    agent.height = 1.8f;
    agent.maxSpeed = speed;
    agent.maxAcceleration = 8;
    agent.collisionQueryRange = queryRadii * radius;
    agent.pathOptimizationRange = 30 * radius;
    agent.updateFlags = DT_CROWD_ANTICIPATE_TURNS | DT_CROWD_OPTIMIZE_VIS | DT_CROWD_OPTIMIZE_TOPO | DT_CROWD_OBSTACLE_AVOIDANCE;
    return agent;
}

}  // namespace

int main(int count, char** arguments) {
    check(count == 9 ? DT_SUCCESS : DT_FAILURE);
    const float radius = std::atof(arguments[4]), timeStep = std::atof(arguments[6]), seconds = std::atof(arguments[7]);
    dtNavMesh mesh;
    readSet(std::ifstream(arguments[1], std::ios::binary), mesh);
    std::vector<Errand> errands;
    std::ifstream list(arguments[2], std::ios::binary);
    for (Errand errand; read(list, errand);) {
        errands.push_back(errand);
    }

    dtCrowd crowd;
    check(crowd.init(errands.size(), radius, &mesh) ? DT_SUCCESS : DT_FAILURE);
    useBestAvoidance(crowd);
    const dtCrowdAgentParams agent = describeAgent(radius, std::atof(arguments[5]), std::atof(arguments[8]));
    for (const Errand& errand : errands) {
        dtPolyRef polygon;
        float goal[3];
        check(crowd.getNavMeshQuery()->findNearestPoly(errand.goal, crowd.getQueryExtents(), crowd.getFilter(0), &polygon, goal));
        check(crowd.requestMoveTarget(crowd.addAgent(errand.start, &agent), polygon, goal) ? DT_SUCCESS : DT_FAILURE);
    }

    std::ofstream trace(arguments[3], std::ios::binary);
    for (int step = 0, walking = errands.size(); walking > 0 && step * timeStep < seconds; step++) {
        crowd.update(timeStep, nullptr);
        for (size_t i = 0; i < errands.size(); i++) {
            const dtCrowdAgent* walker = crowd.getAgent(i);
            if (walker->active && dtVdist2D(walker->npos, errands[i].goal) <= radius) {
                crowd.removeAgent(i);
                walking--;
            }
            const float at[2] = {walker->active ? walker->npos[0] : NAN, walker->active ? walker->npos[2] : NAN};
            trace.write(reinterpret_cast<const char*>(at), sizeof at);
        }
    }
}
