// Gives each tile, and so each agent on it, its way to the goal.
// In:  the settled distances.
// Out: a byte for each tile: the first direction that lies on a shortest way, or 255 at a goal and where there is none.

#include "halos.glsl"

layout(std430, binding = 5) writeonly buffer Directions { uint directions[]; };

uint directionOf(int node) {
    for (uint direction = 0u; direction < 8u; direction++) {
        if (isOpen(node, direction)) {
            int next = neighbour(node, direction);
            if (distances[next] + stepWeight(node, next, direction) == distances[node]) {
                return direction;
            }
        }
    }
    return 255u;
}

void main() {
    uint first = 4u * invocation();
    if (first < nodeCount) {
        uint bytes = 0u;
        for (uint i = 0u; i < 4u && first + i < nodeCount; i++) {
            bytes |= directionOf(int(first + i)) << 8u * i;
        }
        directions[invocation()] = bytes;
    }
}
