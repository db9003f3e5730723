package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.check.Checker;
import dev.gipp.check.Problem;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.project.AgentProfile;
import dev.gipp.project.Pipeline;
import dev.gipp.project.Workspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Lists problems, each with a place and a remedy. Exits 1 if there is an error among them.")
final class CheckCommand implements Callable<Integer> {
    private static final int FOUND_ERRORS = 1;

    @Mixin
    private GoalOptions goals;

    @Mixin
    private Report report;

    @Mixin
    private LevelOptions options;

    @Override
    public Integer call() {
        Workspace workspace = options.open(goals::applyTo);
        List<AgentProfile> profiles = options.chosenProfiles(workspace.project());
        Map<Finding, List<String>> findings = new LinkedHashMap<>();
        try (Pipeline pipeline = LevelOptions.pipeline(workspace);
                Checker checker = new Checker()) {
            for (AgentProfile profile : profiles) {
                for (Problem problem : checker.check(workspace.forProfile(profile.name()), pipeline)) {
                    findings.computeIfAbsent(
                                    new Finding(problem.severity(), problem.kind(), problem.message(), problem.at()),
                                    unused -> new ArrayList<>())
                            .add(profile.name());
                }
            }
        }
        report.json().putArray("problems");
        findings.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().severity()))
                .forEach(entry -> describe(entry.getKey(), entry.getValue(), profiles.size()));
        long errors = findings.keySet().stream()
                .filter(finding -> finding.severity() == Problem.Severity.ERROR)
                .count();
        report.line(options.input() + ": " + Numbers.counted(errors, "error") + " and "
                + Numbers.counted(findings.size() - errors, "warning") + ".");
        report.print();
        return errors > 0 ? FOUND_ERRORS : 0;
    }

    /** A problem without its fix, so that one which several profiles have is listed once. */
    private record Finding(Problem.Severity severity, Problem.Kind kind, String message, Vec3 at) {}

    private void describe(Finding finding, List<String> profiles, int checkedProfiles) {
        String message =
                (profiles.size() < checkedProfiles ? "With --profile " + String.join(" or ", profiles) + ": " : "")
                        + finding.message();
        ObjectNode entry = report.json()
                .withArrayProperty("problems")
                .addObject()
                .put("severity", Text.key(finding.severity()))
                .put("message", message);
        entry.set("at", Report.point(finding.at()));
        profiles.forEach(entry.put("kind", Text.key(finding.kind())).putArray("profiles")::add);
        report.line(Text.key(finding.severity()) + " at " + Report.brief(finding.at()) + ": " + message);
    }
}
