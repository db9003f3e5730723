package dev.gipp.level.cleanup;

import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Scene;
import java.util.Optional;

/** Obeys what a file says about its objects, and mends what its geometry leaves in no doubt. It never guesses. */
public final class Cleanup {
    private Cleanup() {}

    /** The options have been applied to the scene already. */
    public static Level of(Scene scene, ImportOptions options) {
        Draft draft = new Draft(scene);
        draft.kept().forEach(place -> obey(draft, place));
        Colliders.shape(draft);
        Colliders.standInForTheirMeshes(draft);
        Sky.leaveOut(draft);
        FacingRepair.apply(draft);
        return draft.finish(options);
    }

    private static void obey(Draft draft, int place) {
        LevelObject object = draft.object(place);
        Optional<String> marking = NameConventions.reasonToLeaveOut(object);
        if (marking.isPresent()) {
            draft.leaveOutByName(place, marking.get());
        } else if (NameConventions.isCollision(object)) {
            // Collision works whether it is hidden or not.
            draft.replace(place, object.with(LevelObject.Trait.COLLIDER));
        } else if (draft.node(place).use() == Scene.Use.HIDDEN) {
            draft.leaveOut(place, "hidden in the file");
        } else if (draft.node(place).use() == Scene.Use.TRIGGER) {
            draft.leaveOut(place, "a trigger, which is no obstacle");
        }
    }
}
