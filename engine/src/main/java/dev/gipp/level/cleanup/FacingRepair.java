package dev.gipp.level.cleanup;

import dev.gipp.core.Bounds;
import dev.gipp.core.Lists;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns round the double-sided solids that are plainly inside out, which the designer cannot see; it usually comes from
 * mirroring. It also turns a double-sided box that holds the whole level into the room that it is.
 */
final class FacingRepair {
    private FacingRepair() {}

    static void apply(Draft draft) {
        List<Integer> kept = draft.kept();
        Map<Mesh, Mesh> flipped = new HashMap<>();
        Optional<Bounds> level =
                kept.stream().map(place -> draft.object(place).bounds()).reduce(Bounds::union);
        List<Integer> solids = new ArrayList<>();
        List<Integer> rooms = new ArrayList<>();
        for (int place : kept) {
            LevelObject object = draft.object(place);
            if (object.mesh().isDoubleSided() && !NameConventions.isUnrealHull(object)) {
                if (kept.size() > 1 && object.bounds().grown(0.1).contains(level.orElseThrow()) && isBox(object)) {
                    if (facesOutwards(object)) {
                        rooms.add(place);
                    }
                } else if (isInsideOut(object)) {
                    solids.add(place);
                }
            }
        }
        Lists.concat(solids, rooms)
                .forEach(place -> draft.replace(
                        place,
                        draft.object(place)
                                .withMesh(flipped.computeIfAbsent(
                                        draft.object(place).mesh(), Mesh::flipped))));
        draft.mended("Turned", "double-sided object", "right side out", solids);
        draft.mended("Took", "double-sided shell", "around the level for a room", rooms);
    }

    private static boolean isBox(LevelObject object) {
        return object.bounds().size().y() >= Facing.PERSON_HEIGHT
                && Enclosure.of(List.of(Piece.whole(object))).isPresent();
    }

    private static boolean facesOutwards(LevelObject object) {
        return object.faces()
                        .mapToDouble(face -> face.areaVector()
                                .dot(face.a().minus(object.bounds().centre())))
                        .sum()
                > 0;
    }

    /** An inward shell that is tall enough for a room may be one, unless it is mirrored. */
    private static boolean isInsideOut(LevelObject object) {
        return Facing.of(object)
                .isHollowUpTo(object.transform().mirrors() ? Double.POSITIVE_INFINITY : Facing.PERSON_HEIGHT);
    }
}
