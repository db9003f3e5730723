package dev.gipp.project;

import dev.gipp.core.Vec3;

/** A start and a goal of its own. */
public record Query(Vec3 start, Vec3 goal) {}
