// What the HALOS shaders share: the walkable tiles as a graph, their distances, and the state of the layer loop.
// WalkGraph.java describes the numbering of nodes, and Compass.java that of directions.

layout(local_size_x = 64) in;

layout(std430, binding = 0) buffer Control {
    uvec3 groups; // the size of the next ray dispatch
    uint layer;
    uint borderSize;
    uint nextBorderSize;
    uint overflowed;
    uint bound; // no ray goes past this distance
    uint nextBound;
    uint firstJump;
    uint jumpCount;
    uint startCount;
    // For each cost class, half a straight step and half a diagonal one. From firstJump on, each jump's start, end and
    // weight. After those, the starts, at which the search may stop.
    uint table[];
};
layout(std430, binding = 1) readonly buffer Norths { int norths[]; };
layout(std430, binding = 2) readonly buffer Souths { int souths[]; };
layout(std430, binding = 3) readonly buffer Nodes { uint nodes[]; }; // cost class << 8 | a bit for each open direction
layout(std430, binding = 4) coherent buffer Distances { uint distances[]; };

const uint UNREACHED = 0x7FFFFFFFu;
const uint MAX_DISTANCE = 0x70000000u;
const uint GROUPS_PER_ROW = 32768u;

uint invocation() {
    return gl_GlobalInvocationID.y * GROUPS_PER_ROW * gl_WorkGroupSize.x + gl_GlobalInvocationID.x;
}

bool isOpen(int node, uint direction) {
    return (nodes[node] >> direction & 1u) != 0u;
}

int neighbour(int node, uint direction) {
    uint bit = 1u << direction;
    int row = (bit & 0x32u) != 0u ? souths[node] : (bit & 0xC8u) != 0u ? norths[node] : node;
    return row + ((bit & 0x91u) != 0u ? 1 : (bit & 0x64u) != 0u ? -1 : 0);
}

uint stepWeight(int from, int to, uint direction) {
    uint diagonal = direction >> 2;
    return table[2u * (nodes[from] >> 8) + diagonal] + table[2u * (nodes[to] >> 8) + diagonal];
}
