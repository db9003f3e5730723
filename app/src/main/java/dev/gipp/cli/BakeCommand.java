package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.export.MapView;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.project.Backend;
import dev.gipp.project.Document;
import dev.gipp.project.Exporter;
import dev.gipp.project.Outcome;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "bake", description = "Bakes a level, prints a summary, and writes each --out file.")
final class BakeCommand implements Runnable {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A .navmap, or a .png with one pixel for each tile. Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "What a .png shows: walkable (default), height, or with a --goal distance or layers.")
    private MapView view = MapView.WALKABLE;

    @Option(names = "--mesh", description = "Build the navmesh too, count its polygons, and draw them in a .png.")
    private boolean meshes;

    @Mixin
    private FloorOption floor;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public void run() {
        outputs.forEach(file -> Exporter.check(file, options.input()));
        goals.check();
        if (view.needsField() && !goals.hasGoals()) {
            throw new InputException(
                    "--view " + view.name().toLowerCase(Locale.ROOT) + " needs a goal. Add --goal x,y,z.");
        }
        if (view == MapView.LAYERS && goals.solver() != Solver.HALOS) {
            throw new InputException("Only HALOS has layers. Use --solver halos, or --view distance.");
        }
        if (view.needsField() && !goals.solver().makesFields()) {
            throw new InputException("That --view shows a field. Use --solver halos or opm.");
        }
        Document document = goals.applyTo(options.open());
        try (Pipeline pipeline = options.pipeline()) {
            Outcome outcome = pipeline.update(document);
            int shown = floor.in(outcome.map());
            report.line(options.input() + ": baked on " + (outcome.backend() == Backend.GL ? "OpenGL." : "the CPU."));
            summarise(outcome.map(), report);
            report.json().put("backend", outcome.backend().key());
            List<List<Vec3>> outlines = meshes ? pipeline.mesh(document).outlines() : List.of();
            if (meshes) {
                report.json().put("polygons", outlines.size());
                report.line("Navmesh: " + Numbers.counted(outlines.size(), "polygon") + ".");
            }
            report.warnings(outcome.warnings());
            report.leftOut(document.source(), false);
            for (Path file : outputs) {
                Exporter.write(outcome, file, view, shown, outlines);
                report.line("Wrote " + file + ".");
            }
        }
        report.print();
    }

    static void summarise(NavMap map, Report report) {
        Grid grid = map.grid();
        report.json()
                .put("width", grid.width())
                .put("depth", grid.depth())
                .put("cell", Numbers.rounded(grid.cell(), 12))
                .put("floors", map.floors().count())
                .put("walkableTiles", map.walkableTiles())
                .put("walkableArea", Report.number(map.walkableArea()));
        report.line(grid.width() + " x " + grid.depth() + " columns of " + Numbers.plain(grid.cell()) + " m, with "
                + Numbers.counted(map.floors().count(), "floor") + ".");
        report.line("Walkable: " + Numbers.counted(map.walkableTiles(), "tile") + ", "
                + Numbers.fixed(map.walkableArea(), 1) + " m².");
    }
}
