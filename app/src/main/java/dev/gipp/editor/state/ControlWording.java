package dev.gipp.editor.state;

import dev.gipp.core.Message;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Text;
import dev.gipp.core.Wording;

/** Words the engine's messages for the window, where a setting is the label of a control or a tool. */
public final class ControlWording implements Wording {
    private ControlWording() {}

    public static String of(Message message) {
        return Text.printable(message.in(new ControlWording()));
    }

    @Override
    public String name(Setting setting) {
        return switch (setting) {
            case SCALE -> Text.quoted("Scale");
            case INCLUDE -> Text.quoted("Include");
            case IGNORE -> Text.quoted("Leave out");
            case BOUNDS -> Text.quoted("Bounds");
            case CELL -> Text.quoted("Cell size");
            case RESOLUTION -> Text.quoted("Resolution");
            case RADIUS, OBSTACLE_RADIUS -> Text.quoted("Radius");
            case HEIGHT -> Text.quoted("Height");
            case STEP -> Text.quoted("Step");
            case JUMP -> Text.quoted("Jump");
            case DROP -> Text.quoted("Drop");
            case CLIMB -> Text.quoted("Climb");
            case CROUCH -> Text.quoted("Crouch");
            case AREA -> Text.quoted("Areas");
            case SLOPE, MIN_NORMAL -> Text.quoted("Slope");
            case MIN_HEIGHT, MAX_HEIGHT -> Text.quoted("Heights");
            case COST -> Text.quoted("Costs");
            case KEEP_REACHABLE -> Text.quoted("Playable Ground");
            case MIN_ISLAND -> Text.quoted("Min. island");
            case MAX_VERTICES -> Text.quoted("Polygons");
            case BACKEND -> Text.quoted("Back end");
            case GOAL_SEGMENT -> Text.quoted("Exit Line");
            case BOOST -> Text.quoted("Boost");
            case AVOID -> Text.quoted("Place to Avoid");
            case FLEE -> Text.quoted("Place to Flee");
            case SPEED, OBSTACLE_SPEED -> Text.quoted("Speed");
            case FLOOR -> Text.quoted("Floor");
            case GODOT -> Text.quoted("Godot version");
            // No control is labelled with these.
            case SOLVER, HNA_LEVELS, HNA_MERGE, TIME_STEP -> setting.noun();
        };
    }

    @Override
    public String phrase(Phrase phrase, String value) {
        return switch (phrase) {
            case CELL_OF -> "a " + name(Setting.CELL) + " of " + value + " m";
            case THE_VIEW -> "The " + value + " view";
            case USE_LAZY -> "choose the solver Lazy";
            case LEAVE_IT_OUT -> "name it under " + name(Setting.IGNORE);
            case LEAVE_OBJECTS_OUT -> "name some objects under " + name(Setting.IGNORE);
            case REPLACE_LEVEL -> "use File > Replace Level";
            case INCLUDE_SOME -> "Name those that you want baked under " + name(Setting.INCLUDE) + ".";
            case LIST_NAMES -> "The outliner shows their names.";
            case MAKE_NAVMAP -> "Make one by opening a level and exporting it to a .navmap file.";
            case ADD_GOAL -> "Place one with the Goal tool.";
            case RUN_CROWD -> "Play the crowd, and save the view.";
            case USE_CPU -> "Set " + name(Setting.BACKEND) + " to CPU.";
            case USE_FIELD_SOLVER -> "Choose the solver HALOS or OPM.";
            case USE_HALOS -> "Choose the solver HALOS.";
            case USE_OPM -> "Choose the solver OPM.";
        };
    }
}
