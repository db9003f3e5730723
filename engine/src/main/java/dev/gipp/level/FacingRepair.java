package dev.gipp.level;

import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns round the double-sided objects that are plainly inside out. They look right from either side, so the designer
 * cannot see the fault; it usually comes from mirroring. A ceiling or a room that faces inwards is left alone.
 */
record FacingRepair(List<LevelObject> objects, List<String> warnings) {
    static FacingRepair of(List<LevelObject> imported) {
        double ground = imported.stream()
                .mapToDouble(object -> object.bounds().min().y())
                .min()
                .orElse(0);
        Map<Mesh, Mesh> flipped = new HashMap<>();
        List<LevelObject> objects = new ArrayList<>();
        List<String> turned = new ArrayList<>();
        for (LevelObject object : imported) {
            boolean turn = object.mesh().isDoubleSided() && isInsideOut(object, ground);
            objects.add(turn ? object.withMesh(flipped.computeIfAbsent(object.mesh(), Mesh::flipped)) : object);
            if (turn) {
                turned.add(object.name());
            }
        }
        return new FacingRepair(
                objects,
                turned.isEmpty()
                        ? List.of()
                        : List.of("Turned " + Numbers.counted(turned.size(), "double-sided object")
                                + " right side out, such as " + Text.quoted(turned.get(0))
                                + ". Flip the normals in the model to make this warning go."));
    }

    private static boolean isInsideOut(LevelObject object, double ground) {
        Facing facing = Facing.of(object);
        if (object.transform().mirrors()) {
            return facing.isMostlyDown() || facing.isHollowUpTo(Double.POSITIVE_INFINITY);
        }
        boolean tooLowForACeiling = facing.downMoment() / facing.down() < ground + Facing.PERSON_HEIGHT;
        return (facing.isMostlyDown() && tooLowForACeiling && facing.down() > facing.sideways())
                || facing.isHollowUpTo(Facing.PERSON_HEIGHT);
    }
}
