// The 3D view.
// In: a mesh's vertices, and for each instance three rows of its transform, its number, and whether it is mirrored.
// Out: the position relative to the grid's origin, the place in the texture, and the depth along the line of sight.

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec4 rows[3];
layout(location = 4) in vec4 instance;
layout(location = 5) in vec2 vertexUv;

uniform vec4 eyeAndNear;
uniform vec3 axes[3];

out vec3 position;
out vec2 uv;
out float depth;
flat out vec2 object;

void main() {
    vec4 own = vec4(vertex, 1.0);
    position = vec3(dot(rows[0], own), dot(rows[1], own), dot(rows[2], own));
    // Images are stored from the top row down.
    uv = vec2(vertexUv.x, 1.0 - vertexUv.y);
    vec3 offset = position - eyeAndNear.xyz;
    depth = dot(offset, axes[2]);
    object = instance.xy;
    // The far plane is at infinity.
    gl_Position = vec4(dot(offset, axes[0]), dot(offset, axes[1]), depth - 2.0 * eyeAndNear.w, depth);
}
