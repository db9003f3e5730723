// What follows a layer's rays, if there are jumps or the field may stop early.
// In:  the jumps, and the starts, at which the search may stop.
// Out: the starts of jumps, improved from their ends; and the greatest distance among those nodes.

#include "halos.glsl"
#include "halos-border.glsl"

void main() {
    uint i = invocation();
    if (i < jumpCount) {
        uint jump = firstJump + 3u * i;
        uint landed = distances[table[jump + 1u]];
        if (landed != UNREACHED) {
            improve(int(table[jump]), landed + table[jump + 2u]);
        }
    }
    if (i < startCount) {
        atomicMax(nextBound, distances[table[firstJump + 3u * jumpCount + i]]);
    }
}
