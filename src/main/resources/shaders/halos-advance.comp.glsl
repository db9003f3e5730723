// Starts the next layer on the device, so that the CPU need not read the border's size back.
// In:  the size of the next border, and the next bound.
// Out: those as the current ones, the layer's number, and the size of its ray dispatch.

#include "halos.glsl"

void main() {
    if (invocation() == 0u) {
        borderSize = nextBorderSize;
        nextBorderSize = 0u;
        bound = startCount > 0u ? nextBound : UNREACHED;
        nextBound = 0u;
        layer++;
        uint needed = (8u * borderSize + gl_WorkGroupSize.x - 1u) / gl_WorkGroupSize.x;
        groups = uvec3(min(needed, GROUPS_PER_ROW), needed / GROUPS_PER_ROW + 1u, 1u);
    }
}
