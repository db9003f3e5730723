// Grows a triangle, so that every pixel that it touches gets a fragment, even under a wall that has no area from above.
// In:  one set-up triangle.
// Out: a rectangle around it along its longest edge, a pixel larger on every side, with the triangle as flat data.

layout(points) in;
layout(triangle_strip, max_vertices = 4) out;

layout(location = 6) uniform ivec4 view; // the first column's x and z, then the width and depth

in Setup {
    vec3 xs;
    vec3 ys;
    vec3 zs;
    float area;
    flat int normal;
    flat int tag;
} setup[];

out Triangle {
    flat vec3 xs;
    flat vec3 ys;
    flat vec3 zs;
    flat float area;
    flat int normal;
    flat int tag;
} triangle;

const float MARGIN = 1.0;

vec2 extent(vec3 values) {
    return vec2(min(values.x, min(values.y, values.z)), max(values.x, max(values.y, values.z)));
}

void main() {
    vec3 xs = setup[0].xs - float(view.x);
    vec3 zs = setup[0].zs - float(view.y);
    vec4 box = vec4(extent(xs), extent(zs));
    if (setup[0].tag < 0 || box.y < 0.0 || box.w < 0.0 || box.x > float(view.z) || box.z > float(view.w)) {
        return;
    }

    vec3 dx = xs.yzx - xs;
    vec3 dz = zs.yzx - zs;
    vec3 lengths = dx * dx + dz * dz;
    vec2 along = normalize(lengths.x >= max(lengths.y, lengths.z) ? vec2(dx.x, dz.x)
        : lengths.y >= lengths.z ? vec2(dx.y, dz.y) : vec2(dx.z, dz.z));
    vec2 across = vec2(-along.y, along.x);

    // Cutting the rectangle down to the view's own extent keeps a vast triangle's corners precise.
    float farthest = length(vec2(view.zw));
    vec2 grow = vec2(-MARGIN, MARGIN);
    vec2 spanAlong = clamp(extent(xs * along.x + zs * along.y), -farthest, farthest) + grow;
    vec2 spanAcross = clamp(extent(xs * across.x + zs * across.y), -farthest, farthest) + grow;

    for (int corner = 0; corner < 4; corner++) {
        vec2 pixel = along * (corner % 2 == 0 ? spanAlong.x : spanAlong.y)
            + across * (corner < 2 ? spanAcross.x : spanAcross.y);
        gl_Position = vec4(2.0 * pixel / vec2(view.zw) - 1.0, 0.0, 1.0);
        triangle.xs = setup[0].xs;
        triangle.ys = setup[0].ys;
        triangle.zs = setup[0].zs;
        triangle.area = setup[0].area;
        triangle.normal = setup[0].normal;
        triangle.tag = setup[0].tag;
        EmitVertex();
    }
}
