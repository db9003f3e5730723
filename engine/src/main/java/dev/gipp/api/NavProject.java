package dev.gipp.api;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.gint.CostRule;
import dev.gipp.gint.Glob;
import dev.gipp.gint.Resolution;
import dev.gipp.gint.Rules;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Thresholds;
import dev.gipp.project.BakeSettings;
import dev.gipp.project.Project;
import dev.gipp.project.ProjectFile;
import dev.gipp.project.Solver;
import dev.gipp.project.Source;
import dev.gipp.project.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A level and all that is decided about it. It is immutable: each {@code with} method returns a changed copy that shares
 * the imported level. Values mean what the command line's options do, and a bad one throws a {@link GippException}.
 */
public final class NavProject {
    private final Workspace workspace;

    private NavProject(Workspace workspace) {
        this.workspace = workspace;
    }

    /**
     * Reads a file. A project brings its own settings; anything else starts with the defaults.
     *
     * @param file a model, a Moving AI .map, a baked .navmap or a .gipp project
     * @return the project
     */
    public static NavProject open(Path file) {
        return new NavProject(GippException.translating(() -> Workspace.open(file)));
    }

    /**
     * Reads a model whose units or axes need correcting.
     *
     * @param model the file
     * @param scale the factor on every length
     * @param zIsUp whether its Z axis points at the sky
     * @return a project with the default settings
     */
    public static NavProject open(Path model, double scale, boolean zIsUp) {
        return new NavProject(GippException.translating(() -> {
            if (ProjectFile.isOne(model) || Source.isBaked(model)) {
                throw new InputException(model + ": Only a model takes a scale and an up axis. Open it without them.");
            }
            return Workspace.start(
                    model, new ImportOptions(scale, zIsUp ? ImportOptions.UpAxis.Z : ImportOptions.UpAxis.Y, false));
        }));
    }

    /**
     * {@return a copy for another of the project's agent profiles}
     *
     * @param name the profile's name, in any case
     */
    public NavProject withProfile(String name) {
        return edited(project -> project.withProfiles(project.profiles().choosing(name)));
    }

    /**
     * {@return a copy for an agent of another size}
     *
     * @param radius how far its centre stays from walls and drops, in metres
     * @param height the headroom that it needs, in metres
     * @param step the tallest ledge that it walks up, in metres
     */
    public NavProject withAgent(double radius, double height, double step) {
        return withRules(rules -> rules.withAgent(new Agent(radius, height, step)));
    }

    /**
     * {@return a copy with another limit on slopes}
     *
     * @param degrees the steepest walkable slope
     */
    public NavProject withSlope(double degrees) {
        return withRules(rules -> rules.withThresholds(new Thresholds(
                rules.thresholds().minHeight(), rules.thresholds().maxHeight(), Thresholds.normalOfSlope(degrees))));
    }

    /**
     * {@return a copy with tiles of another size}
     *
     * @param metres the side of a tile
     */
    public NavProject withCell(double metres) {
        return rebaked(settings -> settings.withResolution(new Resolution.Cell(metres)));
    }

    /**
     * {@return a copy with one more cost, which counts over earlier ones}
     *
     * @param names a pattern such as {@code Water*}, for objects, groups and materials
     * @param cost the factor on distances: 1 is ordinary, and 0 makes an obstacle
     */
    public NavProject withCost(String names, double cost) {
        return withRules(rules -> rules.withCosts(Lists.plus(rules.costs(), new CostRule(new Glob(names), cost))));
    }

    /**
     * {@return a copy that also leaves out the matching geometry}
     *
     * @param names a pattern such as {@code Grass*}, for objects, groups and materials
     */
    public NavProject withIgnored(String names) {
        return rebaked(settings -> settings.withIgnored(Lists.plus(settings.ignored(), new Glob(names))));
    }

    /**
     * {@return a copy with one more jump, ladder or drop}
     *
     * @param from its start
     * @param to its end
     * @param oneWay whether it cannot be taken back
     */
    public NavProject withLink(Point from, Point to, boolean oneWay) {
        return edited(project -> project.withSettings(project.settings()
                .withLinks(
                        Lists.plus(project.settings().links(), new OffMeshLink(from.vector(), to.vector(), oneWay)))));
    }

    /**
     * {@return a copy with these goal points in place of its own}
     *
     * @param goals an agent heads for the nearest
     */
    public NavProject withGoals(List<Point> goals) {
        return edited(project -> project.withTargets(
                targets -> targets.withPoints(goals.stream().map(Point::vector).toList())));
    }

    /**
     * {@return a copy whose routes another solver finds}
     *
     * @param solver the solver; a new project has {@link RouteSolver#HALOS}
     */
    public NavProject withSolver(RouteSolver solver) {
        return edited(project -> project.withSolving(project.solving().withSolver(Solver.valueOf(solver.name()))));
    }

    /**
     * Saves the project for the editor and the command line. If that fails, the old file stays whole.
     *
     * @param file a name that ends in .gipp
     */
    public void save(Path file) {
        GippException.translating(() -> {
            ProjectFile.write(workspace.project(), file);
            return file;
        });
    }

    Workspace workspace() {
        return workspace;
    }

    private NavProject withRules(UnaryOperator<Rules> change) {
        return rebaked(settings -> settings.withRules(change.apply(settings.rules())));
    }

    private NavProject rebaked(UnaryOperator<BakeSettings> change) {
        return edited(project -> {
            if (workspace.source() instanceof Source.Baked) {
                throw new InputException(project.level()
                        + " is baked already, so this setting cannot change it. Open the level itself.");
            }
            return project.withSettings(change.apply(project.settings()));
        });
    }

    private NavProject edited(UnaryOperator<Project> edit) {
        return new NavProject(GippException.translating(() -> workspace.with(edit.apply(workspace.project()))));
    }
}
