package dev.gipp.core;

/** A remedy, or another piece of a {@link Message}, that differs between front ends by more than a setting's name. */
public enum Phrase implements Message.Part {
    /** A noun. Its value is a cell size in metres. */
    CELL_OF,
    /** A sentence's subject. Its value is the key of a view. */
    THE_VIEW,
    /** A clause, as are the next three. */
    USE_LAZY,
    LEAVE_IT_OUT,
    LEAVE_OBJECTS_OUT,
    REPLACE_LEVEL,
    /** A whole sentence, as are all that follow. */
    INCLUDE_SOME,
    LIST_NAMES,
    MAKE_NAVMAP,
    ADD_GOAL,
    RUN_CROWD,
    USE_CPU,
    USE_FIELD_SOLVER,
    USE_HALOS,
    USE_OPM;

    /** The phrase with its value. */
    public Message.Part with(String value) {
        return new Message.Filled(this, value);
    }

    @Override
    public String in(Wording wording) {
        return wording.phrase(this, "");
    }
}
