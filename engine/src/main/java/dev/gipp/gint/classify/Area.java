package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.core.Text;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.Tariff;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A kind of ground that has a name, such as Water or Road. Each agent profile has its own cost for it.
 *
 * @param number its number in exports
 * @param members the objects, groups and materials that belong to it. A volume names its area itself.
 */
public record Area(String name, int number, List<Glob> members) {
    public Area {
        name = Text.trim(name);
        members = List.copyOf(members);
        if (name.isEmpty()) {
            throw new InputException("An area needs a name, such as Water.");
        }
        if (Tariff.isBuiltIn(name)) {
            throw new InputException(Text.quoted(name) + " is the name of a move. Give the area another.");
        }
        InputException.requireRange("area's number", number, AreaCost.FIRST_NAMED, AreaCost.LAST_NAMED);
    }

    /** One with no members, and the least number that none of the others has. */
    public static Area besides(List<Area> others, String name) {
        int free = IntStream.rangeClosed(AreaCost.FIRST_NAMED, AreaCost.LAST_NAMED)
                .filter(number -> others.stream().noneMatch(other -> other.number == number))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no room for the area " + Text.quoted(name)
                        + ": a project may have " + others.size() + ". Remove one."));
        return new Area(name, free, List.of());
    }

    public boolean isNamed(String other) {
        return Text.folded(name).equals(Text.folded(other));
    }

    public Area withMembers(List<Glob> others) {
        return new Area(name, number, others);
    }
}
