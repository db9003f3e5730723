package example;

import dev.gipp.api.NavEngine;
import dev.gipp.api.NavProject;
import dev.gipp.api.Point;
import dev.gipp.api.RouteSolver;
import java.nio.file.Path;
import java.util.List;

/** Takes the castle sample and a folder, and finds the way upstairs. */
public final class BakeCastle {
    private BakeCastle() {}

    public static void main(String[] args) {
        NavProject castle = NavProject.open(Path.of(args[0]))
                .withRadius(0.35)
                .withGoals(List.of(new Point(-11, 4.5, -3.5)))
                .withSolver(RouteSolver.OPM);
        try (NavEngine engine = NavEngine.onCpu()) {
            engine.bake(castle).forEach(System.err::println);
            System.out.println("From the gate: " + engine.route(castle, new Point(-8, 0, 21)));
            System.out.println(engine.probe(castle, new Point(23, 1.5, 21)).message());
            engine.export(castle, Path.of(args[1], "castle.navmap"));
            engine.export(castle, Path.of(args[1], "castle.bin"));
        }
    }
}
