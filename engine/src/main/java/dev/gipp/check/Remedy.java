package dev.gipp.check;

import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.gint.Resolution;
import dev.gipp.navmap.OffMeshLink;

/**
 * What would join an island, as a sentence and as an edit.
 *
 * @param barrier what it overcomes, such as "a step 0.55 m high (Dais)"
 */
record Remedy(String barrier, String sentence, Problem.Fix fix) {
    static Remedy link(Crossing crossing) {
        OffMeshLink link = new OffMeshLink(crossing.outside(), crossing.inside(), false);
        return new Remedy(
                crossing.barrier(),
                "No one setting joins it. --link " + link.from() + ":" + link.to()
                        + " would, or a change to the level.",
                new Problem.Fix(
                        "Add a link",
                        project -> project.withSettings(project.settings()
                                .withLinks(Lists.plus(project.settings().links(), link)))));
    }

    static Remedy cell(double metres) {
        return new Remedy(
                "tiles that are too coarse to show the way",
                "--cell " + Numbers.plain(metres) + " would join it.",
                new Problem.Fix(
                        "Set cell size to " + Numbers.plain(metres) + " m",
                        project ->
                                project.withSettings(project.settings().withResolution(new Resolution.Cell(metres)))));
    }
}
