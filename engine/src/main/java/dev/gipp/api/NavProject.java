package dev.gipp.api;

import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.document.AgentProfile;
import dev.gipp.document.BakeSettings;
import dev.gipp.document.Markup;
import dev.gipp.document.Project;
import dev.gipp.document.Solver;
import dev.gipp.document.Source;
import dev.gipp.document.Stranded;
import dev.gipp.document.advice.Fix;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.document.file.Workspace;
import dev.gipp.field.Tag;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Rules;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.travel.LinkKind;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A level and all that is decided about it. It is immutable: each {@code with} method returns a changed copy that shares
 * the imported level. Values mean what the command line's options do, and a bad one throws a {@link GippException}.
 */
public final class NavProject {
    /** A correction that a model may need, after its own units and axes. Later releases may add others. */
    public enum Correction {
        /** Its Z axis points at the sky. */
        Z_UP,
        /** It is inside out. */
        FLIP_FACES,
        /** It is upside down. */
        MINUS_Y_UP,
        /** Its Z axis points at the ground. */
        MINUS_Z_UP
    }

    private final Path origin;
    private final Workspace workspace;

    private NavProject(Path origin, Workspace workspace) {
        this.origin = origin;
        this.workspace = workspace;
    }

    /**
     * Reads a file. A project brings its own settings; anything else starts with the defaults.
     *
     * @param file a model, a Moving AI .map, a baked .navmap or a .gipp project
     * @return the project
     */
    public static NavProject open(Path file) {
        return new NavProject(file, GippException.translating(() -> Workspace.open(file)));
    }

    /**
     * Reads a model whose units, axes or faces need correcting.
     *
     * @param model the file
     * @param scale the factor on every length
     * @param corrections any others
     * @return a project with the default settings
     */
    public static NavProject open(Path model, double scale, Correction... corrections) {
        List<Correction> wanted = List.of(corrections);
        ImportOptions.UpAxis up = upAxisOf(wanted);
        return new NavProject(model, GippException.translating(() -> {
            if (ProjectFile.isOne(model) || Source.isBaked(model)) {
                throw new InputException(model + ": Only a model takes a scale and corrections. Open it without them.");
            }
            return Workspace.start(model, new ImportOptions(scale, up, wanted.contains(Correction.FLIP_FACES)));
        }));
    }

    private static ImportOptions.UpAxis upAxisOf(List<Correction> corrections) {
        if (corrections.contains(Correction.Z_UP)) {
            return ImportOptions.UpAxis.Z;
        }
        if (corrections.contains(Correction.MINUS_Z_UP)) {
            return ImportOptions.UpAxis.MINUS_Z;
        }
        return corrections.contains(Correction.MINUS_Y_UP) ? ImportOptions.UpAxis.MINUS_Y : ImportOptions.UpAxis.Y;
    }

    /** {@return the names of the project's agent profiles} */
    public List<String> profiles() {
        return workspace.project().profiles().all().stream()
                .map(AgentProfile::name)
                .toList();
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
     * {@return a copy for an agent of another width}
     *
     * @param metres how far its centre stays from walls and drops
     */
    public NavProject withRadius(double metres) {
        return withAgent(agent -> agent.withRadius(metres));
    }

    /**
     * {@return a copy for an agent of another height}
     *
     * @param metres the headroom that it needs
     */
    public NavProject withHeight(double metres) {
        return withAgent(agent -> agent.withHeight(metres));
    }

    /**
     * {@return a copy for an agent with another step}
     *
     * @param metres the tallest ledge that it walks up
     */
    public NavProject withStep(double metres) {
        return withAgent(agent -> agent.withStep(metres));
    }

    /**
     * {@return a copy for an agent that jumps gaps}
     *
     * @param metres the widest, between the edges of the geometry; 0 for none
     */
    public NavProject withJump(double metres) {
        return withAgent(agent -> agent.withMoves(agent.moves().withJump(metres)));
    }

    /**
     * {@return a copy for an agent that drops from ledges}
     *
     * @param metres the deepest drop; 0 for none
     */
    public NavProject withDrop(double metres) {
        return withAgent(agent -> agent.withMoves(agent.moves().withDrop(metres)));
    }

    /**
     * {@return a copy for an agent that climbs ledges and fences}
     *
     * @param metres the highest; 0 for none
     */
    public NavProject withClimb(double metres) {
        return withAgent(agent -> agent.withMoves(agent.moves().withClimb(metres)));
    }

    /**
     * {@return a copy for an agent that crouches}
     *
     * @param metres its height when it does; 0 if it does not
     */
    public NavProject withCrouch(double metres) {
        return withAgent(agent -> agent.withMoves(agent.moves().withCrouch(metres)));
    }

    /**
     * {@return a copy in which more geometry belongs to a named area}
     *
     * @param area a name such as Water; the area is added if it is new
     * @param names a pattern such as {@code Lake*}, for objects, groups and materials
     */
    public NavProject withArea(String area, String names) {
        return withRules(rules -> rules.withMember(area, new Glob(names)));
    }

    /**
     * {@return a copy in which the active profile pays another cost for an area or a move}
     *
     * @param name an area, {@code crouch}, or a kind of link such as {@code jump}
     * @param cost the factor on distances, or 0 if the agent may not use it
     */
    public NavProject withAreaCost(String name, double cost) {
        return rebaked(settings -> workspace.project().withCostOf(name, cost).settings());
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
     * {@return a copy that bakes the matching objects although they would be left out, such as a sky or a hidden node}
     *
     * @param names a pattern such as {@code Sky*}, for objects, groups and materials
     */
    public NavProject withIncluded(String names) {
        return rebaked(settings -> settings.withIncluded(Lists.plus(settings.included(), new Glob(names))));
    }

    /**
     * {@return a copy that keeps the playable ground only, or all ground}
     *
     * @param only whether roofs and all other stranded ground are dropped
     */
    public NavProject withPlayableOnly(boolean only) {
        return withStranded(stranded -> stranded.droppingAll(only));
    }

    /**
     * {@return a copy without the small stranded islands}
     *
     * @param squareMetres the least area of one that stays
     */
    public NavProject withMinIsland(double squareMetres) {
        return withStranded(stranded -> stranded.withMinIsland(squareMetres));
    }

    private NavProject withStranded(UnaryOperator<Stranded> change) {
        return edited(project -> project.withSettings(
                project.settings().withStranded(change.apply(project.settings().stranded()))));
    }

    /**
     * {@return a copy with a problem's fix applied} A fix of the scale, the up axis or the facing reads the level again.
     *
     * @param finding one that {@link NavEngine#check} gave for this project, and that has a fix
     */
    public NavProject withFix(Finding finding) {
        return new NavProject(origin, GippException.translating(() -> {
            Fix fix = finding.edit()
                    .orElseThrow(() -> new InputException("This problem has no fix. " + finding.message()));
            Project fixed = fix.applyTo(workspace.forProfile(finding.profile()).project());
            return (fixed.importOptions().equals(workspace.project().importOptions())
                            ? workspace.with(fixed)
                            : Workspace.open(fixed))
                    .forProfile(workspace.project().profiles().active().name());
        }));
    }

    /**
     * {@return a copy with one more jump or ladder, which can be taken both ways}
     *
     * @param from one end
     * @param to the other
     */
    public NavProject withLink(Point from, Point to) {
        return withLink(from, to, /* oneWay= */ false, LinkKind.LINK.key(), 1);
    }

    /**
     * {@return a copy with one more link that cannot be taken back, such as a drop}
     *
     * @param from its start
     * @param to its end
     */
    public NavProject withOneWayLink(Point from, Point to) {
        return withLink(from, to, /* oneWay= */ true, LinkKind.LINK.key(), 1);
    }

    /**
     * {@return a copy with one more link of a kind}
     *
     * @param from its start
     * @param to its end
     * @param oneWay whether it cannot be taken back
     * @param kind link, jump, drop, climb, vault, ladder, lift or teleporter
     * @param cost the factor on its length, besides what the profile pays for its kind
     */
    public NavProject withLink(Point from, Point to, boolean oneWay, String kind, double cost) {
        return edited(project -> Markup.LINKS
                .list()
                .added(
                        project,
                        new OffMeshLink(from.vector(), to.vector(), oneWay)
                                .withKind(Text.choice(LinkKind.class, kind))
                                .withCost(cost)));
    }

    /**
     * {@return a copy with one more goal}
     *
     * @param at its place
     * @param name what it is called; may be empty
     * @param group the group that it is in; may be empty
     */
    public NavProject withGoal(Point at, String name, String group) {
        return edited(project ->
                Markup.GOALS.list().added(project, new Targets.Goal(at.vector(), new Tag(name, group))));
    }

    /**
     * {@return a copy with these goals in place of its own goals, exit lines and places to flee}
     *
     * @param goals an agent heads for the nearest
     */
    public NavProject withGoals(List<Point> goals) {
        List<Vec3> points = goals.stream().map(Point::vector).toList();
        return edited(project -> project.withTargets(
                targets -> new Targets(points, List.of(), targets.boosts(), targets.avoided(), List.of())));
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
     * Saves the project for the editor and the command line. If that fails, the old file stays whole. Another project
     * than the one that was opened is kept as .gipp.bak.
     *
     * @param file a name that ends in .gipp
     */
    public void save(Path file) {
        GippException.translating(() -> {
            if (InputFiles.resolved(file).equals(InputFiles.resolved(origin))) {
                ProjectFile.write(workspace.project(), file);
            } else {
                ProjectFile.replace(workspace.project(), file);
            }
            return file;
        });
    }

    Workspace workspace() {
        return workspace;
    }

    private NavProject withAgent(UnaryOperator<Agent> change) {
        return withRules(rules -> rules.withAgent(change.apply(rules.agent())));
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
        return new NavProject(origin, GippException.translating(() -> workspace.with(edit.apply(workspace.project()))));
    }
}
