package dev.gipp.field;

import dev.gipp.core.Text;

/**
 * What a goal is called. Case does not matter, and either part may be empty.
 *
 * @param group agents of this group head for the nearest of its goals
 */
public record Tag(String name, String group) {
    public static final Tag NONE = new Tag("", "");

    public Tag {
        name = Text.trim(name);
        group = Text.trim(group);
    }

    /** An agent with no group heads for any goal, and one may also name a single goal. */
    public boolean isWantedBy(String agentsGroup) {
        String wanted = Text.folded(agentsGroup);
        return wanted.isEmpty() || wanted.equals(Text.folded(group)) || wanted.equals(Text.folded(name));
    }

    /** Such as "Flag (Red)"; empty if it has neither part. */
    public String inWords() {
        return Text.printable(name.isEmpty() || group.isEmpty() ? name + group : name + " (" + group + ")");
    }
}
