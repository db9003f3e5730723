// Sets one triangle up for conservative rasterisation. ScanTriangle.load is its twin on the CPU.
// In:  a whole triangle as one vertex, and for each instance its transform to grid space (X and Z in cells, Y in metres).
// Out: its corners, snapped and anticlockwise from above; twice its area; its normal; its tag.

layout(location = 0) in vec3 corner0;
layout(location = 1) in vec3 corner1;
layout(location = 2) in vec3 corner2;
layout(location = 3) in int shapeTag;
layout(location = 4) in vec4 rows[3];
layout(location = 7) in ivec2 facingAndTagOffset; // the facing is -1 if the transform mirrors, else 1

layout(location = 5) uniform float cell;

out Setup {
    vec3 xs;
    vec3 ys;
    vec3 zs;
    float area;
    flat int normal;
    flat int tag; // negative if the triangle covers nothing
} setup;

const float SNAP = 256.0;
const float NUDGE = 0.5 / SNAP;
const int FACES_UP = 2;

// One coordinate of the three corners. "precise" forbids fused and reordered operations, which Java does not use.
vec3 transformed(vec4 row) {
    precise vec3 result = row.x * vec3(corner0.x, corner1.x, corner2.x)
        + row.y * vec3(corner0.y, corner1.y, corner2.y)
        + row.z * vec3(corner0.z, corner1.z, corner2.z)
        + row.w;
    return result;
}

// A wall on a cell's border goes into the cell behind it, and leaves the one in front free.
vec3 snapped(vec3 values, float normal) {
    precise vec3 result = floor(values * SNAP + 0.5) * (1.0 / SNAP);
    if (result == result.yzx) {
        result -= sign(normal) * NUDGE;
    }
    return result;
}

void main() {
    float facing = float(facingAndTagOffset.x);
    vec3 xs = transformed(rows[0]);
    vec3 ys = transformed(rows[1]);
    vec3 zs = transformed(rows[2]);
    precise vec3 u = vec3(xs.y, ys.y, zs.y) - vec3(xs.x, ys.x, zs.x);
    precise vec3 v = vec3(xs.z, ys.z, zs.z) - vec3(xs.x, ys.x, zs.x);
    precise vec3 normal = facing * (u.yzx * v.zxy - u.zxy * v.yzx) * vec3(1.0, cell, 1.0);
    precise float size = sqrt(normal.x * normal.x + normal.y * normal.y + normal.z * normal.z);

    xs = snapped(xs, normal.x);
    zs = snapped(zs, normal.z);
    precise float area = (zs.y - zs.x) * (xs.z - xs.x) - (xs.y - xs.x) * (zs.z - zs.x);
    float upwards = (shapeTag & FACES_UP) != 0 ? abs(normal.y) : normal.y; // a double-sided sheet
    precise float storedNormal = floor(upwards / size * 32767.0 + 0.5);
    bool covers = size > 0.0 && !(xs == xs.yzx && zs == zs.yzx);

    setup.xs = area < 0.0 ? xs.xzy : xs;
    setup.ys = area < 0.0 ? ys.xzy : ys;
    setup.zs = area < 0.0 ? zs.xzy : zs;
    setup.area = abs(area);
    setup.normal = covers ? clamp(int(storedNormal), -32767, 32767) : 0;
    setup.tag = covers ? (shapeTag + facingAndTagOffset.y) | (area * facing > 0.0 ? FACES_UP : 0) : -1;
}
