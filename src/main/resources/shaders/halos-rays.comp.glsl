// One layer of HALOS: from each border tile, a ray in each of eight directions runs on while it improves tiles.
// In:  the border, and the distances so far.
// Out: lower distances, and the improved tiles as the next border.

#include "halos.glsl"
#include "halos-border.glsl"

layout(std430, binding = 6) readonly buffer Border { int border[]; };

// llvmpipe silently ends the loops of eight lanes after 65,535 rounds in all. A ray that stops here has put its last
// tile on the next border, so it goes on in the next layer.
const int MAX_STEPS = 1024;

void main() {
    uint ray = invocation();
    if (ray >> 3 >= borderSize) {
        return;
    }
    uint direction = ray & 7u;
    int node = border[ray >> 3];
    uint walked = distances[node];
    for (int steps = 0; steps < MAX_STEPS && isOpen(node, direction); steps++) {
        int next = neighbour(node, direction);
        walked += stepWeight(node, next, direction);
        if (!improve(next, walked)) {
            return;
        }
        node = next;
    }
}
