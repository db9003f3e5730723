package dev.gipp.level;

import java.util.List;

/**
 * Why an object of the file is not baked unless the designer asks for it.
 *
 * @param reason words to follow the object's name, such as "hidden in the file"
 * @param standIns the colliders that are baked in its place, if that is the reason
 */
public record Omission(String reason, List<LevelObject> standIns) {
    public Omission {
        standIns = List.copyOf(standIns);
    }

    public static Omission because(String reason) {
        return new Omission(reason, List.of());
    }
}
