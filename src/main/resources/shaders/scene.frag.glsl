// The 3D view.
// In: a point on the level, and the map's tiles column by column with their heights and colours.
// Out: the lit colour; the depth and the object's number, for picking.

in vec3 position;
in float depth;
flat in vec2 object;

uniform vec4 eyeAndNear;
uniform float section;
uniform vec3 columnsAndCell;

uniform isamplerBuffer firstTiles;
uniform samplerBuffer heights;
uniform samplerBuffer colours;

layout(location = 0) out vec4 colour;
layout(location = 1) out vec2 surface;

const vec3 CLAY = vec3(0.56, 0.58, 0.62);
const vec3 LIGHT = vec3(-0.42, 0.82, 0.38);

// The colour of the tile that this point is part of. Its alpha is 0 on a floor that was not chosen.
vec4 paint(vec3 normal) {
    float cell = columnsAndCell.z;
    vec2 column = floor(position.xz / cell);
    vec4 found = vec4(CLAY, 1.0);
    if (normal.y < 0.09 || any(lessThan(column, vec2(0.0))) || any(greaterThanEqual(column, columnsAndCell.xy))) {
        return found;
    }
    int index = int(column.y) * int(columnsAndCell.x) + int(column.x);
    float least = 0.45 + cell * length(normal.xz) / normal.y;
    int nearest = -1;
    int end = texelFetch(firstTiles, index + 1).r;
    for (int tile = texelFetch(firstTiles, index).r; tile < end; tile++) {
        float off = abs(texelFetch(heights, tile).r - position.y);
        if (off < least) {
            least = off;
            nearest = tile;
        }
    }
    return nearest < 0 ? found : texelFetch(colours, nearest).bgra;
}

void main() {
    vec3 normal = normalize(cross(dFdx(position), dFdy(position)));
    normal = faceforward(normal, position - eyeAndNear.xyz, normal);
    bool fromBehind = gl_FrontFacing == (object.y > 0.5);
    // As on the map, a ceiling cannot be seen from behind.
    if (position.y > section || (fromBehind && normal.y > 0.7)) {
        discard;
    }
    vec4 painted = fromBehind ? vec4(0.6 * CLAY, 1.0) : paint(normal);
    vec3 albedo = mix(mix(painted.rgb, 0.45 * CLAY, 0.8), painted.rgb, painted.a);
    float light = 0.58 + 0.1 * normal.y + 0.39 * dot(normal, LIGHT);
    colour = vec4(albedo * max(light, 0.25), 1.0);
    surface = vec2(depth, object.x);
}
