package dev.gipp.level.importer;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.NativeLibraries;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.Mesh;
import dev.gipp.level.Scene;
import dev.gipp.level.assimp.AssimpReader;
import dev.gipp.level.blender.BlendReader;
import dev.gipp.level.cleanup.Cleanup;
import dev.gipp.level.fbx.FbxReader;
import dev.gipp.level.gltf.GltfFile;
import dev.gipp.level.gltf.GltfReader;
import dev.gipp.level.text.GridMapReader;
import dev.gipp.level.text.ObjReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lwjgl.assimp.Assimp;

/** Reads a model file or a Moving AI grid map into a level. */
public final class LevelImporter {
    private LevelImporter() {}

    /** Reads the file in the format that its extension names, or throws an {@link InputException} that says why not. */
    public static Level read(Path file, ImportOptions options) {
        return InputFiles.parse(file, bytes -> read(file, bytes, options));
    }

    /** Reads bytes that are already in memory. The path gives the format, and the folder of any companion files. */
    public static Level read(Path file, byte[] bytes, ImportOptions options) {
        String extension = InputFiles.extension(file);
        Scene scene = switch (extension) {
            case "map" -> GridMapReader.read(bytes);
            case "gltf", "glb" -> GltfReader.read(file, bytes);
            case "obj" -> ObjReader.read(bytes);
            case "fbx" -> FbxReader.read(bytes);
            case "blend" -> BlendReader.read(file);
            default -> AssimpReader.read(bytes, extension);
        };
        Scene placed = corrected(scene, options);
        return extension.equals("map") ? Level.ofGridMap(placed.objects()) : Cleanup.of(placed, options);
    }

    /** Loads the native importer in the background, which takes a third of a second that a caller may have other uses for. */
    public static void prepare() {
        Thread loader = new Thread(
                () -> {
                    try {
                        NativeLibraries.load(Assimp.class);
                    } catch (LinkageError e) {
                        // The import that needs it fails in the same way, and says so.
                    }
                },
                "GIPP importer");
        loader.setDaemon(true);
        loader.start();
    }

    /** The file, and those beside it that are part of the same model. One that cannot be read stands alone. */
    public static List<Path> filesOf(Path file) {
        try {
            boolean refers = Files.isRegularFile(file) && Set.of("gltf", "glb").contains(InputFiles.extension(file));
            return Lists.concat(
                    List.of(file),
                    refers ? InputFiles.parse(file, bytes -> new GltfFile(file, bytes).companions()) : List.of());
        } catch (InputException e) {
            return List.of(file);
        }
    }

    private static Scene corrected(Scene scene, ImportOptions options) {
        if (options.equals(ImportOptions.DEFAULT)) {
            return scene;
        }
        Map<Mesh, Mesh> flipped = new HashMap<>();
        Scene facing = options.flip()
                ? scene.withEachObject(object -> object.withMesh(flipped.computeIfAbsent(object.mesh(), Mesh::flipped)))
                : scene;
        return facing.moved(options.transform());
    }
}
