package dev.gipp.api;

import dev.gipp.core.Text;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import java.util.List;
import java.util.Optional;

/** A problem that {@code gipp check} would list. */
public final class Finding {
    private final Problem problem;
    private final String profile;

    Finding(Problem problem, String profile) {
        this.problem = problem;
        this.profile = profile;
    }

    /** {@return whether it should fail a build; if not, it is a warning} */
    public boolean isError() {
        return problem.severity() == Problem.Severity.ERROR;
    }

    /** {@return a key such as {@code no-way}, as {@code gipp check --json} gives it} Later releases may add others. */
    public String kind() {
        return Text.key(problem.kind());
    }

    /** {@return the name of the agent profile that has the problem} */
    public String profile() {
        return profile;
    }

    /** {@return the cause and the remedy} */
    public String message() {
        return problem.inFull();
    }

    /** {@return what {@link NavProject#withFix} would do, in a few words; empty if there is no fix} */
    public Optional<String> fix() {
        return edit().map(Fix::label);
    }

    Optional<Fix> edit() {
        return Optional.ofNullable(problem.fix());
    }

    /** {@return the way that breaks a rule, or that comes nearest to keeping it; no points for other problems} */
    public List<Point> path() {
        return problem.path().stream().map(Point::of).toList();
    }

    /** {@return where it is; empty if it is about the whole level} */
    public Optional<Point> at() {
        return problem.kind().hasOwnPlace() ? Optional.of(Point.of(problem.at())) : Optional.empty();
    }

    @Override
    public String toString() {
        return Text.key(problem.severity()) + " for " + profile + ": " + message();
    }
}
