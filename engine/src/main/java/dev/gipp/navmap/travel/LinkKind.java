package dev.gipp.navmap.travel;

import dev.gipp.core.Text;

/** What an agent does on an off-mesh link.  */
public enum LinkKind {
    LINK(0, 1),
    JUMP(1, 1),
    DROP(2, 1),
    CLIMB(3, 2),
    VAULT(4, 2),
    LADDER(5, 2),
    LIFT(6, 1),
    TELEPORTER(7, 0.01);

    private final double usualCost;
    private final int code;
    private final String key = Text.key(this);

    LinkKind(int code, double usualCost) {
        this.code = code;
        this.usualCost = usualCost;
    }

    /** The number that stands for it in files. */
    public int code() {
        return code;
    }

    /** The factor on a link's length, unless a profile gives another. */
    public double usualCost() {
        return usualCost;
    }

    /** Its area's number in exports. */
    public int area() {
        return this == LINK ? 0 : AreaCost.CROUCH - code;
    }

    public String key() {
        return key;
    }
}
