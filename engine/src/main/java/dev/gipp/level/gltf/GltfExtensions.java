package dev.gipp.level.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the extensions that can be passed over from those that a bake would miss. */
final class GltfExtensions {
    static final String INSTANCING = "EXT_mesh_gpu_instancing";
    static final String VISIBILITY = "KHR_node_visibility";
    static final String SPAWN_POINT = "OMI_spawn_point";

    private static final Set<String> READ = Stream.of(
                    List.of(GltfMeshes.DRACO, INSTANCING, VISIBILITY, SPAWN_POINT, "KHR_mesh_quantization"),
                    Meshopt.EXTENSIONS,
                    GltfPhysics.EXTENSIONS)
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** These concern looks, sound or behaviour, or add to a mesh that is complete without them. */
    private static final Predicate<String> LEAVES_GEOMETRY_ALONE = Pattern.compile(
                    "(?i)textur|material|image|light|technique|animation|audio|xmp|metadata|features|interactivity|KHR_node_|joint|gravity|environment|single_root|MSFT_lod|mesh_manifold|outline")
            .asPredicate();

    /** The meshes can be read without these, though the level may then lack something. */
    private static final Predicate<String> ADDS_GEOMETRY = Pattern.compile(
                    "(?i)physics|collision|collider|rigid|shapes|displacement")
            .asPredicate();

    private GltfExtensions() {}

    /** Refuses a file that cannot be read without an extension, and warns of each other one that may change the level. */
    static List<String> warnings(GltfFile file) {
        List<String> required = missed(file, "extensionsRequired");
        required.stream().filter(ADDS_GEOMETRY.negate()).findFirst().ifPresent(name -> {
            throw new InputException("It needs the glTF extension " + Text.quoted(name)
                    + ", which is not supported. Export it without that extension.");
        });
        return Stream.concat(required.stream(), missed(file, "extensionsUsed").stream())
                .distinct()
                .map(
                        name -> "The glTF extension " + Text.quoted(name)
                                + " is not supported, so any geometry that it adds or changes is missing from the map. Export that as ordinary meshes.")
                .toList();
    }

    private static List<String> missed(GltfFile file, String list) {
        return file.root()
                .path(list)
                .valueStream()
                .map(JsonNode::asText)
                .filter(name ->
                        !READ.contains(name) && (!LEAVES_GEOMETRY_ALONE.test(name) || name.contains("displacement")))
                .toList();
    }
}
