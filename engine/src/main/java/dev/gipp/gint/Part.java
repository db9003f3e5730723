package dev.gipp.gint;

import dev.gipp.level.LevelObject;

/** The triangles of one object that have one material: what a cost applies to, and what a probe blames. */
record Part(LevelObject object, String material) {}
