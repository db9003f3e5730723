package dev.gipp.core;

/** Names neither options nor controls. It is what a program that uses the engine as a library gets. */
final class PlainWording implements Wording {
    @Override
    public String name(Setting setting) {
        return setting.noun();
    }

    @Override
    public String phrase(Phrase phrase, String value) {
        return switch (phrase) {
            case CELL_OF -> "a cell size of " + value + " m";
            case THE_VIEW -> "The " + value + " view";
            case USE_LAZY -> "use the lazy solver";
            case LEAVE_IT_OUT -> "leave it out with an ignore pattern";
            case LEAVE_OBJECTS_OUT -> "leave objects out with an ignore pattern";
            case REPLACE_LEVEL -> "correct its path in the project file";
            case INCLUDE_SOME -> "Name those that you want baked in an include pattern.";
            case LIST_NAMES -> "Check it against the names in the level.";
            case MAKE_NAVMAP -> "Make one by exporting a level to a .navmap file.";
            case ADD_GOAL -> "Give the project one.";
            case RUN_CROWD -> "Choose another view.";
            case USE_CPU -> "Use the CPU back end.";
            case USE_FIELD_SOLVER -> "Use the solver HALOS or OPM.";
            case USE_HALOS -> "Use the solver HALOS.";
            case USE_OPM -> "Use the solver OPM.";
        };
    }
}
