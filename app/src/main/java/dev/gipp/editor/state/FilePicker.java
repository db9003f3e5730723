package dev.gipp.editor.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. */
public interface FilePicker {
    /** The extensions of levels. Others that Assimp reads open too. */
    List<String> LEVELS = List.of("glb", "gltf", "fbx", "obj", "blend", "navmap", "map");

    Optional<Path> pickToOpen(String title, List<String> extensions);

    /** Starts from a suggested name, whose extension is the format. */
    Optional<Path> pickToSave(String title, Path suggestion);
}
