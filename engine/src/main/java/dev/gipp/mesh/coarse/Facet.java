package dev.gipp.mesh.coarse;

import dev.gipp.core.Vec3;
import dev.gipp.mesh.GroundKind;
import dev.gipp.mesh.Triangle;
import java.util.ArrayList;
import java.util.List;

/** A triangle of a surface that is being thinned, with the points of the true surface that it stands for. */
final class Facet {
    /** The navmesh cell that it came from. */
    final int cell;

    /** Facets of different grounds are never mixed. */
    final GroundKind ground;

    final List<Vec3> samples = new ArrayList<>();

    Triangle triangle;

    Facet(Triangle triangle, int cell, GroundKind ground) {
        this.triangle = triangle;
        this.cell = cell;
        this.ground = ground;
    }

    boolean has(int vertex) {
        return triangle.a() == vertex || triangle.b() == vertex || triangle.c() == vertex;
    }

    /** The next corner, anticlockwise. */
    int after(int vertex) {
        if (vertex == triangle.a()) {
            return triangle.b();
        }
        return vertex == triangle.b() ? triangle.c() : triangle.a();
    }

    int before(int vertex) {
        return after(after(vertex));
    }
}
