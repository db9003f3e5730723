package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.document.rule.Rule;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Area;
import dev.gipp.gint.classify.Rules;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.travel.Tariff;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * All that a designer decides about a level, without the level itself: what a .gipp file holds.
 *
 * @param settings their agent is always that of the active profile
 */
public record Project(
        Path level,
        ImportOptions importOptions,
        BakeSettings settings,
        Profiles profiles,
        Scenario scenario,
        Solving solving,
        List<ExportTarget> exports) {
    public Project {
        settings =
                settings.withRules(settings.rules().withAgent(profiles.active().agent()));
        exports = List.copyOf(exports);
        for (ExportTarget target : exports) {
            if (target.profile() != null) {
                profiles.indexOf(target.profile());
            }
        }
    }

    /** A project with one profile, and nothing placed. */
    public static Project of(Path level, ImportOptions options, BakeSettings settings) {
        return new Project(
                level,
                options,
                settings,
                new Profiles(
                        List.of(AgentProfile.DEFAULT.withAgent(settings.rules().agent())), 0),
                Scenario.EMPTY,
                Solving.DEFAULT,
                List.of());
    }

    public Project withLevel(Path other) {
        return new Project(other, importOptions, settings, profiles, scenario, solving, exports);
    }

    public Project withImportOptions(ImportOptions others) {
        return new Project(level, others, settings, profiles, scenario, solving, exports);
    }

    /** Their agent becomes the active profile's. */
    public Project withSettings(BakeSettings others) {
        return new Project(
                level,
                importOptions,
                others,
                profiles.replacing(profiles.active().withAgent(others.rules().agent())),
                scenario,
                solving,
                exports);
    }

    public Project withRules(UnaryOperator<Rules> change) {
        return withSettings(settings.withRules(change.apply(settings.rules())));
    }

    public Project withProfiles(Profiles others) {
        return new Project(level, importOptions, settings, others, scenario, solving, exports);
    }

    public Project withScenario(Scenario other) {
        return new Project(level, importOptions, settings, profiles, other, solving, exports);
    }

    public Project withTargets(UnaryOperator<Targets> change) {
        return withScenario(scenario.withTargets(change.apply(scenario.targets())));
    }

    public Project withSolving(Solving other) {
        return new Project(level, importOptions, settings, profiles, scenario, other, exports);
    }

    public Project withExports(List<ExportTarget> others) {
        return new Project(level, importOptions, settings, profiles, scenario, solving, others);
    }

    /** The active profile under another name, which its exports and rules follow. */
    public Project renamingProfile(String name) {
        AgentProfile old = profiles.active();
        return new Project(
                level,
                importOptions,
                settings,
                profiles.replacing(new AgentProfile(name, old.agent(), old.speed())),
                scenario.withRules(scenario.rules().stream()
                        .map(rule -> old.name().equalsIgnoreCase(rule.heading().profile())
                                ? rule.with(new Rule.Heading(rule.heading().name(), name))
                                : rule)
                        .toList()),
                solving,
                exports.stream()
                        .map(target ->
                                old.name().equalsIgnoreCase(target.profile()) ? target.withProfile(name) : target)
                        .toList());
    }

    /** Without the active profile, and without the exports and rules that were for it alone. */
    public Project removingProfile() {
        return withScenario(scenario.withRules(scenario.rules().stream()
                        .filter(rule -> !profiles.active()
                                .name()
                                .equalsIgnoreCase(rule.heading().profile()))
                        .toList()))
                .withExports(exports.stream()
                        .filter(target -> !profiles.active().name().equalsIgnoreCase(target.profile()))
                        .toList())
                .withProfiles(new Profiles(
                        Lists.without(profiles.all(), profiles.activeIndex()),
                        Math.max(0, profiles.activeIndex() - 1)));
    }

    /** Other areas. What profiles paid for one that is gone goes with it. */
    public Project withAreas(List<Area> areas) {
        Project changed = withRules(rules -> rules.withAreas(areas));
        Predicate<String> exists = name ->
                Tariff.isBuiltIn(name) || changed.settings.rules().area(name).isPresent();
        return changed.withProfiles(new Profiles(
                profiles.all().stream()
                        .map(profile -> profile.withAgent(profile.agent()
                                .withTariff(profile.agent().tariff().keeping(exists))))
                        .toList(),
                profiles.activeIndex()));
    }

    /** With what an area, crouching or a kind of link costs the active profile. */
    public Project withCostOf(String name, double cost) {
        settings.rules().requireAreaOrMove(name);
        return withSettings(
                settings.withAgent(agent -> agent.withTariff(agent.tariff().with(name, cost))));
    }

    /** Other import options, with all that was placed staying where it is on the level. */
    public Project reimported(ImportOptions options) {
        return Relocation.moved(this, importOptions.towards(options)).withImportOptions(options);
    }

    /** What the pipeline takes, for the active profile. Targets that the solver cannot serve are left out. */
    public Document over(Source source) {
        return new Document(
                source,
                settings,
                solving.solver().served(scenario.targets()),
                scenario.starts(),
                solving.solver(),
                false,
                solving.meshing(),
                Places.of(settings, scenario.targets(), scenario.agents())
                        .plus(Places.visiting(Markup.ALL.stream()
                                .flatMap(kind -> kind.allPoints(this))
                                .toList())));
    }

    /** Every file that the targets come to, each with its profile. */
    public List<ExportTarget> exportsForEachProfile() {
        return exports.stream()
                .flatMap(target -> target.forEach(profiles).stream())
                .toList();
    }
}
