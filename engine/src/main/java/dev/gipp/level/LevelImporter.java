package dev.gipp.level;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
        List<LevelObject> objects = switch (extension) {
            case "map" -> GridMapReader.read(bytes);
            case "gltf", "glb" -> GltfReader.read(file, bytes);
            case "obj" -> ObjReader.read(bytes);
            case "fbx" -> FbxReader.read(bytes);
            default -> AssimpReader.read(bytes, extension);
        };
        NameConventions.Selection selection = NameConventions.select(objects);
        List<LevelObject> placed = corrected(selection.kept(), options);
        if (extension.equals("map")) {
            return new Level(placed, 0, Level.Kind.GRID_MAP, List.of(), List.of());
        }
        FacingRepair repair = FacingRepair.of(placed);
        List<String> warnings = Stream.concat(
                        Plausibility.warnings(repair.objects(), options).stream(), repair.warnings().stream())
                .toList();
        return new Level(repair.objects(), Level.datumOf(placed), Level.Kind.MODEL, selection.leftOut(), warnings);
    }

    /** Loads the native importer in the background, which takes a third of a second that a caller may have other uses for. */
    public static void prepare() {
        Thread loader = new Thread(
                () -> {
                    try {
                        Assimp.getLibrary();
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

    private static List<LevelObject> corrected(List<LevelObject> objects, ImportOptions options) {
        if (options.equals(ImportOptions.DEFAULT)) {
            return objects;
        }
        Transform correction = options.transform();
        IdentityHashMap<Mesh, Mesh> flipped = new IdentityHashMap<>();
        return objects.stream()
                .map(object -> options.flip()
                        ? object.withMesh(flipped.computeIfAbsent(object.mesh(), Mesh::flipped))
                        : object)
                .map(object -> object.moved(correction))
                .toList();
    }
}
