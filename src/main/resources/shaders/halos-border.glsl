// How a shader improves a tile and puts it on the next border.

layout(std430, binding = 5) buffer Stamps { uint stamps[]; }; // the last layer in which a tile joined the border
layout(std430, binding = 7) writeonly buffer NextBorder { int nextBorder[]; };

// Returns whether the distance was an improvement.
bool improve(int node, uint walked) {
    if (walked >= distances[node] || walked > bound) {
        return false;
    }
    if (walked > MAX_DISTANCE) {
        overflowed = 1u;
        return false;
    }
    if (atomicMin(distances[node], walked) <= walked) {
        return false;
    }
    if (atomicExchange(stamps[node], layer) != layer) {
        nextBorder[atomicAdd(nextBorderSize, 1u)] = node;
    }
    return true;
}
