// The 3D view.
// In: a point on the level with its material, and the map's tiles column by column with their heights and colours.
// Out: the lit colour; the depth and the object's number, for picking.

in vec3 position;
in vec2 uv;
in float depth;
flat in vec2 object;

uniform vec4 eyeAndNear;
uniform float section;
uniform vec3 columnsAndCell;
uniform int style;
uniform vec4 baseColour;
// A texel with less alpha is a hole.
uniform float cutOff;

uniform isamplerBuffer firstTiles;
uniform samplerBuffer heights;
// Alpha is 0 on a floor that was not chosen, 1 on walkable ground, and on other ground 0.8, or a half if the view has
// nothing to say of it.
uniform samplerBuffer colours;
uniform sampler2D image;

layout(location = 0) out vec4 colour;
layout(location = 1) out vec2 surface;

// As in SceneRenderer.
const int PLAIN = 0;
const int OWN_COLOURS = 1;

const vec3 CLAY = vec3(0.56, 0.58, 0.62);
const vec3 LIGHT = vec3(-0.42, 0.82, 0.38);
// Metres between a surface and a tile that colours it, and one that is the very same.
const float NEAR = 0.45;
const float SAME = 0.02;
const float LAYER_OPACITY = 0.5;
const float OUTLINE_PIXELS = 1.6;

// The colour of the column's tile that this point is part of.
vec4 paint(vec2 column, vec3 normal, float metres, vec4 otherwise) {
    if (normal.y < 0.09 || any(lessThan(column, vec2(0.0))) || any(greaterThanEqual(column, columnsAndCell.xy))) {
        return otherwise;
    }
    int index = int(column.y) * int(columnsAndCell.x) + int(column.x);
    float least = metres + 1.5 * columnsAndCell.z * length(normal.xz) / normal.y;
    int nearest = -1;
    int end = texelFetch(firstTiles, index + 1).r;
    for (int tile = texelFetch(firstTiles, index).r; tile < end; tile++) {
        float off = abs(texelFetch(heights, tile).r - position.y);
        if (off < least) {
            least = off;
            nearest = tile;
        }
    }
    return nearest < 0 ? otherwise : texelFetch(colours, nearest).bgra;
}

// The four nearest tiles are blended, and the layer ends where they cover half. Its edge is then a line, and no staircase.
vec3 underTheLayer(vec3 ground, vec3 normal, vec2 cellsInAPixel, vec2 cellsDownAPixel) {
    vec2 centres = position.xz / columnsAndCell.z - 0.5;
    vec2 share = fract(centres);
    vec4 sum = vec4(0.0);
    vec2 slope = vec2(0.0);
    for (int corner = 0; corner < 4; corner++) {
        vec2 offset = vec2(corner & 1, corner >> 1);
        vec2 weights = mix(1.0 - share, share, offset);
        vec4 tile = paint(floor(centres) + offset, normal, NEAR, vec4(0.0));
        if (tile.a > 0.75) {
            sum += weights.x * weights.y * vec4(tile.rgb, 1.0);
            slope += (2.0 * offset - 1.0) * weights.yx;
        }
    }
    float perPixel = length(vec2(dot(slope, cellsInAPixel), dot(slope, cellsDownAPixel)));
    float pixelsInside = (sum.a - 0.5) / max(perPixel, 1e-4);
    vec3 layer = sum.rgb / max(sum.a, 1e-4);
    float outline = clamp(OUTLINE_PIXELS - pixelsInside, 0.0, 1.0);
    vec3 covered = mix(mix(ground, layer, LAYER_OPACITY), mix(layer, vec3(1.0), 0.45), outline);
    return mix(ground, covered, clamp(pixelsInside + 0.5, 0.0, 1.0));
}

void main() {
    vec3 across = dFdx(position);
    vec3 down = dFdy(position);
    vec4 base = baseColour * texture(image, uv);
    vec3 normal = normalize(cross(across, down));
    normal = faceforward(normal, position - eyeAndNear.xyz, normal);
    // A face that is wound the wrong way may still be walked on.
    bool fromBehind = gl_FrontFacing == (object.y > 0.5) && paint(floor(position.xz / columnsAndCell.z), normal, SAME, vec4(0.0)).a < 0.9;
    // As on the map, a ceiling cannot be seen from behind. A leaf can.
    if (position.y > section || base.a < cutOff || (fromBehind && normal.y > 0.7 && cutOff == 0.0)) {
        discard;
    }
    vec3 albedo = base.rgb;
    if (style == PLAIN) {
        vec4 painted = fromBehind ? vec4(0.6 * CLAY, 1.0) : paint(floor(position.xz / columnsAndCell.z), normal, NEAR, vec4(CLAY, 1.0));
        albedo = painted.a > 0.25 ? painted.rgb : mix(painted.rgb, 0.45 * CLAY, 0.8);
    } else if (style == OWN_COLOURS) {
        albedo = fromBehind ? 0.85 * albedo : underTheLayer(albedo, normal, across.xz / columnsAndCell.z, down.xz / columnsAndCell.z);
    }
    // In a textured level, a wall in the shade must stay light enough to recognise.
    float light = style == PLAIN ? 0.58 + 0.1 * normal.y + 0.39 * dot(normal, LIGHT) : 0.78 + 0.06 * normal.y + 0.27 * dot(normal, LIGHT);
    colour = vec4(albedo * max(light, 0.25), 1.0);
    surface = vec2(depth, object.x);
}
