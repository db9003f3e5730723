package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.project.Document;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Goals, and the starts that head for the nearest of them. */
final class GoalOptions {
    @Option(names = "--goal", paramLabel = "P", description = "A goal; an agent heads for the nearest. Repeatable.")
    private List<Vec3> goals = new ArrayList<>();

    @Option(names = "--from", paramLabel = "P", description = "A start. Repeatable.")
    private List<Vec3> starts = new ArrayList<>();

    boolean hasGoals() {
        return !goals.isEmpty();
    }

    boolean hasStarts() {
        return !starts.isEmpty();
    }

    void requireGoalForStarts() {
        if (hasStarts() && !hasGoals()) {
            throw new InputException("--from needs a goal to head for. Add --goal x,y,z.");
        }
    }

    Document applyTo(Document document) {
        return document.withGoals(goals).withAgents(starts);
    }
}
