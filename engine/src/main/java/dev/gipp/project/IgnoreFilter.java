package dev.gipp.project;

import dev.gipp.core.InputException;
import dev.gipp.gint.Glob;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Leaves objects and materials out of a level. What it made of an object stays the same object from edit to edit. */
public final class IgnoreFilter {
    private final List<Glob> globs;
    private final Map<Mesh, Mesh> meshes = new HashMap<>();
    private final Map<LevelObject, Optional<LevelObject>> objects = new HashMap<>();

    public IgnoreFilter(List<Glob> globs) {
        this.globs = globs;
    }

    public Level apply(Level level) {
        if (globs.isEmpty()) {
            return level;
        }
        objects.keySet().retainAll(new HashSet<>(level.objects()));
        meshes.keySet()
                .retainAll(level.objects().stream().map(LevelObject::mesh).collect(Collectors.toSet()));
        List<LevelObject> kept = level.objects().stream()
                .flatMap(object -> objects.computeIfAbsent(object, this::filter).stream())
                .toList();
        if (kept.isEmpty()) {
            throw new InputException("The --ignore patterns leave nothing of the level. Make them narrower.");
        }
        return level.withObjects(kept);
    }

    private Optional<LevelObject> filter(LevelObject object) {
        if (object.isNamed(this::matches)) {
            return Optional.empty();
        }
        Mesh rest = meshes.computeIfAbsent(object.mesh(), mesh -> mesh.withoutMaterials(this::matches));
        if (rest.triangleCount() == 0) {
            return Optional.empty();
        }
        return Optional.of(rest.equals(object.mesh()) ? object : object.withMesh(rest));
    }

    private boolean matches(String name) {
        return globs.stream().anyMatch(glob -> glob.matches(name));
    }
}
