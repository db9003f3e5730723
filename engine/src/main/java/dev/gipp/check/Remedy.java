package dev.gipp.check;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.gint.Resolution;
import dev.gipp.navmap.OffMeshLink;

/** What would join an island, as a sentence and as an edit. */
record Remedy(String sentence, Problem.Fix fix) {
    static Remedy link(Crossing crossing) {
        OffMeshLink link = new OffMeshLink(crossing.outside(), crossing.inside(), false);
        return new Remedy(
                "--link " + link.from() + ":" + link.to() + " would join it.",
                new Problem.Fix(
                        "Add a link",
                        project -> project.withSettings(project.settings()
                                .withLinks(Lists.plus(project.settings().links(), link)))));
    }

    static Remedy cell(double metres) {
        return new Remedy(
                "The agent fits, but the tiles are too coarse to show it: --cell " + Numbers.plain(metres)
                        + " would join it.",
                new Problem.Fix(
                        "Set cell size to " + Numbers.plain(metres) + " m",
                        project ->
                                project.withSettings(project.settings().withResolution(new Resolution.Cell(metres)))));
    }
}
