package dev.gipp.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gipp.check.Checker;
import dev.gipp.core.Lists;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.advice.Problem;
import dev.gipp.document.file.Workspace;
import dev.gipp.pipeline.Pipeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Lists problems, each with a place and a remedy. Exits 1 if there is an error among them.")
final class CheckCommand implements Callable<Integer> {
    private static final int FOUND_ERRORS = 1;

    @Spec
    private CommandSpec spec;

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
                Workspace own = workspace.forProfile(profile.name());
                List<Problem> problems = checker.check(own, pipeline);
                FixOptions fixes = new FixOptions(
                        spec,
                        pipeline.bakeOf(pipeline.withoutStraySeeds(own.document()))
                                .region());
                for (Problem problem : problems) {
                    findings.computeIfAbsent(new Finding(problem, fixes.of(problem.fix())), unused -> new ArrayList<>())
                            .add(profile.name());
                }
            }
        }
        report.json().putArray("problems");
        findings.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().problem.severity()))
                .forEach(entry -> describe(entry.getKey(), entry.getValue(), profiles.size()));
        long errors = findings.keySet().stream()
                .filter(finding -> finding.problem.severity() == Problem.Severity.ERROR)
                .count();
        report.line(options.input() + ": " + Numbers.counted(errors, "error") + " and "
                + Numbers.counted(findings.size() - errors, "warning") + ".");
        report.print();
        return errors > 0 ? FOUND_ERRORS : 0;
    }

    /** A problem with its fix as options. One that several profiles have is listed once. */
    private record Finding(Problem problem, List<String> options) {}

    private void describe(Finding finding, List<String> profiles, int checkedProfiles) {
        Problem problem = finding.problem;
        // An agent's size belongs to one profile, so its option must name that.
        boolean needsProfile = checkedProfiles > 1 && problem.fix() instanceof Fix.SetLimit;
        List<String> fix =
                needsProfile ? Lists.concat(List.of("--profile", profiles.get(0)), finding.options) : finding.options;
        String message =
                (profiles.size() < checkedProfiles ? "With --profile " + String.join(" or ", profiles) + ": " : "")
                        + FixOptions.sentence(problem, fix);
        ObjectNode entry = report.json()
                .withArrayProperty("problems")
                .addObject()
                .put("severity", Text.key(problem.severity()))
                .put("message", message);
        entry.set("at", Report.point(problem.at()));
        profiles.forEach(entry.put("kind", Text.key(problem.kind())).putArray("profiles")::add);
        problem.path().forEach(point -> entry.withArrayProperty("path").add(Report.point(point)));
        if (!fix.isEmpty()) {
            fix.forEach(entry.putArray("fix")::add);
        }
        report.line(Text.key(problem.severity()) + " at " + Report.brief(problem.at()) + ": " + message);
        if (!problem.path().isEmpty()) {
            report.line(
                    "  The way: " + problem.path().stream().map(Report::brief).collect(Collectors.joining("  ")));
        }
    }
}
