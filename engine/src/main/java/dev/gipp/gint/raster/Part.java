package dev.gipp.gint.raster;

import dev.gipp.level.LevelObject;

/** The triangles of one object that have one material: what a cost applies to, and what a probe blames. */
public record Part(LevelObject object, String material) {}
