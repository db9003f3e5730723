package dev.gipp.export;

import dev.gipp.Bakes;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.pipeline.Outcome;
import java.util.List;

/** A yard with a ramp up to a deck, the goal under the deck, and three islands, of which two are linked to the deck. */
final class Yard {
    static final Vec3 GOAL = new Vec3(10.2, 0, 6.2);
    static final Vec3 OVER_THE_GOAL = new Vec3(10.2, 3, 6.2);
    static final Vec3 ONE_WAY_ISLAND = new Vec3(15.2, 4, 1.2);
    static final Vec3 TWO_WAY_ISLAND = new Vec3(15.2, 1, 6.7);
    static final Vec3 LONE_ISLAND = new Vec3(-3.7, -1, 1.7);

    private Yard() {}

    static Outcome solved(Solver solver, double cell) {
        Document level = Bakes.document(
                Bakes.object("../Ground", mesh -> mesh.floor(0, 0, 12, 8, 0)),
                Bakes.object(
                        "Ramp",
                        mesh -> mesh.face(new Vec3(2, 0, 0), new Vec3(2, 0, 3), new Vec3(8, 3, 3), new Vec3(8, 3, 0))),
                Bakes.object("Deck", mesh -> mesh.floor(8, 0, 12, 8, 3)),
                Bakes.object("Pillar", mesh -> mesh.box(3, 0, 5, 4, 2.5, 6)),
                // From the ground beside it, its underside is nearer than its top.
                Bakes.object("Sill", mesh -> mesh.box(6, -0.2, 3.5, 7.5, 0.35, 8)),
                Bakes.object(
                        "Islands",
                        mesh -> mesh.floor(13, 0, 16, 3, 4)
                                .floor(13, 5, 16, 8, 1)
                                .floor(-5, 0, -2, 3, -1)));
        List<OffMeshLink> links = List.of(
                new OffMeshLink(new Vec3(14.2, 4, 1.2), new Vec3(11.2, 3, 1.2), true),
                new OffMeshLink(new Vec3(11.2, 3, 6.2), new Vec3(14.2, 1, 6.2), false));
        return Bakes.on(Backend.CPU)
                .update(level.withSettings(level.settings()
                                .withResolution(new Resolution.Cell(cell))
                                .withLinks(links))
                        .withSolver(solver)
                        .withGoals(List.of(GOAL)));
    }
}
