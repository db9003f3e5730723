// Clips a triangle to one column. ScanTriangle is its twin on the CPU.
// In:  the triangle, and the pixel, which is the column.
// Out: one appended record: the five words that Fragment.java describes, then z << 16 | x.

layout(location = 6) uniform ivec4 view;

in Triangle {
    flat vec3 xs;
    flat vec3 ys;
    flat vec3 zs;
    flat float area;
    flat int normal;
    flat int tag;
} triangle;

struct Fragment {
    float low;
    float high;
    float centre;
    int shape;
    int tag;
    int column;
};

layout(std430, binding = 0) buffer Counter {
    uint count;
    uint capacity;
};
layout(std430, binding = 1) writeonly buffer Fragments {
    Fragment fragments[];
};

const int COVERS_CENTRE = 1;
const int CAP = 8;
const float CLIP_HALF = 0.5 + 0.25 / 256.0;

// One component for each edge, which runs from that corner to the next.
vec3 dx;
vec3 dz;
vec3 edge; // its function at the column's centre: positive on the inner side
vec3 reach; // how much that grows towards the cell's most inward corner

vec2 heights; // the triangle's least and greatest
vec2 range; // the same within this column

vec2 extent(vec3 values) {
    return vec2(min(values.x, min(values.y, values.z)), max(values.x, max(values.y, values.z)));
}

vec3 edgesAt(vec2 offset) {
    precise vec3 result = edge + (dz * offset.x - dx * offset.y);
    return result;
}

float planeHeight(vec2 offset) {
    vec3 weights = edgesAt(offset);
    vec3 ys = triangle.ys;
    precise float height = ys.x + (weights.z * (ys.y - ys.x) + weights.x * (ys.z - ys.x)) / triangle.area;
    return height;
}

// A centre that is exactly on an edge goes to one side only.
bool owns(int i) {
    return edge[i] > 0.0 || (edge[i] == 0.0 && (dz[i] > 0.0 || (dz[i] == 0.0 && dx[i] < 0.0)));
}

// The 4x4 sub-cells whose inside the triangle touches; the spans are its extent relative to the column.
int mask(vec2 spanX, vec2 spanZ) {
    int bits = 0;
    for (int sub = 0; sub < 16; sub++) {
        vec2 from = 0.25 * vec2(sub & 3, sub >> 2);
        precise vec3 inward = edgesAt(from - 0.375) + 0.25 * reach;
        bool inBox = spanX.y > from.x && spanX.x < from.x + 0.25 && spanZ.y > from.y && spanZ.x < from.y + 0.25;
        bits |= inBox && all(greaterThan(inward, vec3(0.0))) ? 1 << sub : 0;
    }
    return bits;
}

void include(float height) {
    float clamped = clamp(height, heights.x, heights.y);
    range = vec2(min(range.x, clamped), max(range.y, clamped));
}

// When a point that moves at this speed enters the cell along one axis.
float entering(float start, float speed) {
    precise float time = (-sign(speed) * CLIP_HALF - start) / speed;
    return speed != 0.0 ? time : abs(start) <= CLIP_HALF ? -2.0 : 2.0;
}

// The extremes are at corners of the cell that lie on the triangle, or where its edges end inside the cell.
void measureHeights(bool whole, vec3 xs, vec3 zs) {
    range = heights.yx;
    for (int corner = 0; corner < 4 && triangle.area > 0.0; corner++) {
        vec2 offset = vec2(corner & 1, corner >> 1) - 0.5;
        if (whole || all(greaterThanEqual(edgesAt(offset), vec3(0.0)))) {
            include(planeHeight(offset));
        }
    }
    precise vec3 rise = triangle.ys.yzx - triangle.ys;
    for (int i = 0; i < 3 && !whole; i++) {
        float enter = max(0.0, max(entering(xs[i], dx[i]), entering(zs[i], dz[i])));
        float leave = min(1.0, min(-entering(xs[i], -dx[i]), -entering(zs[i], -dz[i])));
        if (enter <= leave) {
            precise vec2 ends = triangle.ys[i] + vec2(enter, leave) * rise[i];
            include(ends.x);
            include(ends.y);
        }
    }
    if (range.x > range.y) {
        // Rounding hid a mere graze; the whole range errs on the safe side.
        range = heights;
    }
}

void main() {
    ivec2 column = view.xy + ivec2(gl_FragCoord.xy);
    precise vec2 centre = vec2(column) + 0.5;
    precise vec3 xs = triangle.xs - centre.x;
    precise vec3 zs = triangle.zs - centre.y;

    // In this form, the two triangles on an edge get exactly opposite values.
    precise vec3 atCentre = zs * xs.yzx - xs * zs.yzx;
    precise vec3 runX = triangle.xs.yzx - triangle.xs;
    precise vec3 runZ = triangle.zs.yzx - triangle.zs;
    precise vec3 halfRun = 0.5 * (abs(runX) + abs(runZ));
    edge = atCentre;
    dx = runX;
    dz = runZ;
    // An upright edge has no length from above, and must rule nothing out.
    reach = mix(halfRun, vec3(1.0), equal(halfRun, vec3(0.0)));
    if (!all(greaterThan(edge, -reach))) {
        return;
    }

    bool whole = triangle.area > 0.0 && all(greaterThanEqual(edge, reach));
    bool coversCentre = whole || (triangle.area > 0.0 && owns(0) && owns(1) && owns(2));
    int bits = 0xFFFF;
    if (!whole) {
        bits = mask(extent(triangle.xs) - float(column.x), extent(triangle.zs) - float(column.y));
    }
    if (bits == 0 || (!coversCentre && (triangle.tag & CAP) != 0)) {
        return;
    }

    heights = extent(triangle.ys);
    range = heights;
    float height = heights.x;
    if (heights.x != heights.y) {
        measureHeights(whole, xs, zs);
        height = triangle.area > 0.0 ? clamp(planeHeight(vec2(0.0)), range.x, range.y) : range.y;
    }

    uint slot = atomicAdd(count, 1u);
    if (slot < capacity) {
        int tag = triangle.tag | (coversCentre ? COVERS_CENTRE : 0);
        fragments[slot] = Fragment(range.x, range.y, height, triangle.normal << 16 | bits, tag, column.y << 16 | column.x);
    }
}
