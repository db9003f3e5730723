package dev.gipp.editor.model;

/**
 * One thing that can be selected.
 *
 * @param index its place in the project's list of its kind, or for an object in the level's
 */
public record Item(Kind kind, int index) {}
