package dev.gipp.core;

/** A constant that the command line and JSON spell otherwise than its name suggests. */
public interface Keyed {
    String key();
}
