package dev.gipp.document;

/** What computes the ways, and how. */
public record Solving(Solver solver, Meshing meshing, Backend backend) {
    public static final Solving DEFAULT = new Solving(Solver.HALOS, Meshing.DEFAULT, Backend.AUTO);

    public Solving withSolver(Solver other) {
        return new Solving(other, meshing, backend);
    }

    public Solving withMeshing(Meshing other) {
        return new Solving(solver, other, backend);
    }

    public Solving withBackend(Backend other) {
        return new Solving(solver, meshing, other);
    }
}
