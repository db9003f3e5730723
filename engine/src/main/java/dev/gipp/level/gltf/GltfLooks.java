package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.InputException;
import dev.gipp.level.Look;
import java.util.Optional;
import java.util.stream.IntStream;

/** A glTF's base colours and their textures. A fault in any of these leaves the geometry as it is. */
final class GltfLooks {
    private static final double GAMMA = 2.2;

    /** Nothing is drawn translucent, so a pane is a hole where it is this clear, and solid elsewhere. */
    private static final float CLEAR = 0.4f;

    private GltfLooks() {}

    private static JsonNode shadingOf(JsonNode material) {
        return material.path("pbrMetallicRoughness");
    }

    private static JsonNode textureOf(JsonNode material) {
        return shadingOf(material).has("baseColorTexture")
                ? shadingOf(material).path("baseColorTexture")
                : material.at("/extensions/KHR_materials_pbrSpecularGlossiness/diffuseTexture");
    }

    static Look of(GltfFile file, JsonNode material) {
        JsonNode factor = shadingOf(material).path("baseColorFactor");
        double[] channels = IntStream.range(0, 4)
                .mapToDouble(i -> StrictMath.pow(factor.path(i).asDouble(1), i < 3 ? 1 / GAMMA : 1))
                .toArray();
        JsonNode texture = file.root()
                .path("textures")
                .path(GltfFile.indexOf(textureOf(material).path("index")));
        int image = GltfFile.indexOf(
                texture.has("source") ? texture.path("source") : texture.at("/extensions/EXT_texture_webp/source"));
        if (image < 0) {
            channels[3] = 1;
            return factor.isArray() && texture.isMissingNode() ? new Look(Look.colourOf(channels), "", 0) : Look.CLAY;
        }
        float cutOff = switch (material.path("alphaMode").asText()) {
            case "MASK" -> (float) material.path("alphaCutoff").asDouble(0.5);
            case "BLEND" -> CLEAR * (float) channels[3];
            default -> 0;
        };
        return new Look(Look.colourOf(channels), Look.GLTF_IMAGE + image, cutOff);
    }

    /** The attribute that places a material's texture; empty if it has none. */
    static String attributeOf(JsonNode material) {
        return textureOf(material).isMissingNode()
                ? ""
                : "TEXCOORD_" + textureOf(material).path("texCoord").asInt();
    }

    /** Those of a primitive's vertices, after the texture's transform. */
    static Optional<float[]> uvsOf(JsonNode primitive, JsonNode material, GltfAccessors accessors, int vertices) {
        JsonNode accessor = primitive.path("attributes").path(attributeOf(material));
        try {
            return accessor.isMissingNode() || accessors.count(accessor) != vertices
                    ? Optional.empty()
                    : Optional.of(transformed(
                            accessors.floats(accessor, 2),
                            textureOf(material).at("/extensions/KHR_texture_transform")));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static float[] transformed(float[] uvs, JsonNode transform) {
        double[] scale = GltfFile.numbers(transform, "scale", 1, 1);
        double[] offset = GltfFile.numbers(transform, "offset", 0, 0);
        double sine = StrictMath.sin(transform.path("rotation").asDouble());
        double cosine = StrictMath.cos(transform.path("rotation").asDouble());
        for (int i = 0; i < uvs.length; i += 2) {
            double u = scale[0] * uvs[i];
            double v = scale[1] * uvs[i + 1];
            uvs[i] = (float) (offset[0] + cosine * u + sine * v);
            uvs[i + 1] = (float) (offset[1] - sine * u + cosine * v);
        }
        return uvs;
    }
}
