package dev.gipp.paint;

import dev.gipp.core.Text;
import dev.gipp.field.halos.HalosField;
import dev.gipp.field.opm.OpmField;

/** What a picture of a map shows. The everyday views come first. */
public enum MapView {
    WALKABLE("Walkable area", Group.EVERYDAY, Needs.MAP),
    REASON("Reason blocked", Group.EVERYDAY, Needs.MAP),
    DISTANCE("Distance to goal", Group.EVERYDAY, Needs.FIELD),
    HEIGHT("Height", Group.GROUND, Needs.MAP),
    SLOPE("Slope", Group.GROUND, Needs.MAP),
    CLEARANCE("Clearance", Group.GROUND, Needs.MAP),
    COST("Cost", Group.GROUND, Needs.MAP),
    AREAS("Areas", Group.GROUND, Needs.MAP),
    ISLANDS("Islands", Group.GROUND, Needs.MAP),
    FLOORS("Floors", Group.GROUND, Needs.MAP),
    GOAL("Nearest goal", Group.WAYS, Needs.FIELD),
    FLOW("Flow", Group.WAYS, Needs.FIELD),
    LAYERS("HALOS layers", Group.WAYS, Needs.HALOS_FIELD),
    REGIONS("OPM regions", Group.WAYS, Needs.OPM_FIELD),
    TRAFFIC("Traffic", Group.WAYS, Needs.TRAFFIC),
    MEETING("Where teams meet", Group.WAYS, Needs.TEAMS),
    GROUPS("Nearest group of goals", Group.WAYS, Needs.GROUPS),
    NAVMESH("Navmesh", Group.MESH, Needs.MESH),
    CLUSTERS("HNA* clusters", Group.MESH, Needs.CLUSTERS);

    /** A heading in a menu of views. */
    public enum Group {
        EVERYDAY("Everyday"),
        GROUND("Ground"),
        WAYS("Ways"),
        MESH("Mesh");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** What a view is painted from. */
    public enum Needs {
        MAP("a map"),
        FIELD("a goal"),
        HALOS_FIELD("a goal, with HALOS"),
        OPM_FIELD("a goal, with OPM"),
        TRAFFIC("a crowd that has walked"),
        TEAMS("agents of two groups"),
        GROUPS("two groups of goals"),
        MESH("a navmesh"),
        CLUSTERS("a navmesh with HNA* clusters");

        private final String description;

        Needs(String description) {
            this.description = description;
        }

        /** Words to follow "needs". */
        public String description() {
            return description;
        }

        public boolean isMetBy(ViewData data) {
            return switch (this) {
                case MAP -> true;
                case FIELD -> data.field() != null;
                case HALOS_FIELD -> data.field() instanceof HalosField;
                case OPM_FIELD -> data.field() instanceof OpmField;
                case TRAFFIC -> data.traffic() != null;
                case TEAMS, GROUPS -> data.fronts().size() > 1;
                case MESH -> data.mesh() != null;
                case CLUSTERS -> data.mesh() != null && data.clusterOfPolygon() != null;
            };
        }
    }

    private final String title;
    private final Group group;
    private final Needs needs;

    MapView(String title, Group group, Needs needs) {
        this.title = title;
        this.group = group;
        this.needs = needs;
    }

    public String title() {
        return title;
    }

    /** The name on the command line and in files. */
    public String key() {
        return Text.key(this);
    }

    public Group group() {
        return group;
    }

    public Needs needs() {
        return needs;
    }

    /** Whether a tile's colour follows from that tile alone, so that an edit recolours only what it changes. */
    public boolean isLocal() {
        return this == WALKABLE || this == REASON || this == HEIGHT || this == SLOPE || this == COST || this == AREAS;
    }

    /** Whether there is nothing to show without a goal. */
    public boolean needsField() {
        return needs == Needs.FIELD || needs == Needs.HALOS_FIELD || needs == Needs.OPM_FIELD;
    }
}
