package dev.gipp.document;

import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.field.Start;
import dev.gipp.field.Tag;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.links.Forbidden;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** Every kind of thing that a designer places. */
public final class Markup {
    private static final double USUAL_BOOST = 2;

    /** Metres. */
    private static final double USUAL_HAZARD = 5;

    public static final MarkupKind<Volume> VOLUMES = MarkupKind.of(
                    "volumes",
                    MarkupList.inSettings(
                            settings -> settings.rules().volumes(),
                            (settings, all) ->
                                    settings.withRules(settings.rules().withVolumes(all))),
                    MarkupKind.Shape.OUTLINE,
                    outline -> Volume.polygon("Volume", outline, 0),
                    Volume::outline,
                    Volume::withOutline)
            .with(new MarkupField.Words<>("name", "Name", Volume::name, Volume::withName))
            .with(new MarkupField.Quantity<>(
                    "cost",
                    true,
                    "Cost",
                    "×",
                    "The factor on distances in it, unless it has an area; 0 blocks it",
                    Volume::cost,
                    Volume::withCost))
            .with(MarkupField.rise(Volume::rise, Volume::withRise))
            .withRare(new MarkupField.Words<>("area", "Area", Volume::area, Volume::withArea));

    public static final MarkupKind<OffMeshLink> LINKS = MarkupKind.of(
                    "links",
                    MarkupList.inSettings(BakeSettings::links, BakeSettings::withLinks),
                    MarkupKind.Shape.LINE,
                    ends -> new OffMeshLink(ends.get(0), ends.get(1), false),
                    link -> List.of(link.from(), link.to()),
                    (old, ends) -> old.between(ends.get(0), ends.get(1)))
            .with(new MarkupField.Flag<>("oneWay", "One way", OffMeshLink::oneWay, OffMeshLink::withOneWay))
            .withRare(new MarkupField.Choice<>(
                    "kind",
                    "Kind",
                    Stream.of(LinkKind.values()).map(LinkKind::key).toList(),
                    link -> link.kind().key(),
                    (old, kind) -> old.withKind(Text.choice(LinkKind.class, kind))))
            .withRare(new MarkupField.Quantity<>(
                    "cost",
                    false,
                    "Cost",
                    "×",
                    "The factor on its length, times what the profile pays for its kind",
                    OffMeshLink::cost,
                    OffMeshLink::withCost));

    public static final MarkupKind<Volume> NO_MOVES = MarkupKind.of(
                    "noMoves",
                    MarkupList.inSettings(
                            settings -> settings.forbidden().volumes(),
                            (settings, all) -> settings.withForbidden(
                                    new Forbidden(all, settings.forbidden().points()))),
                    MarkupKind.Shape.OUTLINE,
                    points -> Volume.through("No moves", points, 0),
                    Volume::outline,
                    Volume::withOutline)
            .with(new MarkupField.Words<>("name", "Name", Volume::name, Volume::withName))
            .with(MarkupField.rise(Volume::rise, Volume::withRise))
            .rarely();

    public static final MarkupKind<Vec3> LINKS_OFF = MarkupKind.barePoints(
                    "linksOff",
                    MarkupList.inSettings(
                            settings -> settings.forbidden().points(),
                            (settings, all) -> settings.withForbidden(
                                    new Forbidden(settings.forbidden().volumes(), all))))
            .rarely();

    public static final MarkupKind<Vec3> SEEDS = MarkupKind.barePoints(
            "keepReachable", MarkupList.inSettings(BakeSettings::keepReachable, BakeSettings::withKeepReachable));

    public static final MarkupKind<Targets.Goal> GOALS = tagged(
                    MarkupKind.of(
                            "goals",
                            MarkupList.inTargets(Targets::goals, Targets::withGoals),
                            MarkupKind.Shape.BARE_POINT,
                            at -> new Targets.Goal(at.get(0), Tag.NONE),
                            goal -> List.of(goal.point()),
                            (old, at) -> new Targets.Goal(at.get(0), old.tag())),
                    Targets.Goal::tag,
                    (old, tag) -> new Targets.Goal(old.point(), tag))
            .withOption("goal", "A goal; an agent heads for the nearest.");

    public static final MarkupKind<Targets.Exit> EXITS = tagged(
                    MarkupKind.of(
                            "exits",
                            MarkupList.inTargets(Targets::exits, Targets::withExits),
                            MarkupKind.Shape.LINE,
                            ends -> new Targets.Exit(new Targets.Segment(ends.get(0), ends.get(1)), Tag.NONE),
                            exit -> List.of(exit.line().from(), exit.line().to()),
                            (old, ends) -> new Targets.Exit(new Targets.Segment(ends.get(0), ends.get(1)), old.tag())),
                    Targets.Exit::tag,
                    (old, tag) -> new Targets.Exit(old.line(), tag))
            .withOption("goal-segment", "A line to reach anywhere along, such as an exit.");

    public static final MarkupKind<Targets.Boost> BOOSTS = MarkupKind.of(
                    "boosts",
                    MarkupList.inTargets(Targets::boosts, Targets::withBoosts),
                    MarkupKind.Shape.POINT,
                    at -> new Targets.Boost(at.get(0), USUAL_BOOST),
                    boost -> List.of(boost.point()),
                    (old, at) -> new Targets.Boost(at.get(0), old.factor()))
            .with(new MarkupField.Quantity<>(
                    "factor",
                    true,
                    "Factor",
                    "×",
                    "Agents that pass it are this many times as fast",
                    Targets.Boost::factor,
                    (old, factor) -> new Targets.Boost(old.point(), factor)))
            .withOption("boost", "An agent that passes P is FACTOR times as fast from there on (opm).");

    public static final MarkupKind<Targets.Hazard> AVOIDED = hazards(
                    "avoid", MarkupList.inTargets(Targets::avoided, Targets::withAvoided))
            .withOption("avoid", "Ground within RADIUS of P costs ten times as much (halos).");

    public static final MarkupKind<Targets.Hazard> FLED = hazards(
                    "flee", MarkupList.inTargets(Targets::fled, Targets::withFled))
            .withOption("flee", "In place of goals: get at least RADIUS from P (halos).");

    public static final MarkupKind<Start> AGENTS = MarkupKind.of(
                    "agents",
                    MarkupList.inScenario(Scenario::starts, Scenario::withStarts),
                    MarkupKind.Shape.BARE_POINT,
                    at -> new Start(at.get(0), ""),
                    start -> List.of(start.point()),
                    (old, at) -> new Start(at.get(0), old.group()))
            .withRare(new MarkupField.Words<>(
                    "group", "Group", Start::group, (old, group) -> new Start(old.point(), group)))
            .withOption("from", "A start.");

    public static final MarkupKind<Obstacle> OBSTACLES = MarkupKind.of(
                    "obstacles",
                    MarkupList.inScenario(Scenario::obstacles, Scenario::withObstacles),
                    MarkupKind.Shape.PATH,
                    path -> new Obstacle(path, Obstacle.USUAL_RADIUS, Obstacle.USUAL_SPEED),
                    Obstacle::waypoints,
                    (old, path) -> new Obstacle(path, old.radius(), old.speed()))
            .with(new MarkupField.Quantity<>(
                    "radius",
                    false,
                    "Radius",
                    "m",
                    "It is an upright cylinder",
                    Obstacle::radius,
                    (old, radius) -> new Obstacle(old.waypoints(), radius, old.speed())))
            .with(new MarkupField.Quantity<>(
                    "speed",
                    false,
                    "Speed",
                    "m/s",
                    "With one point it wanders; with more it goes round them",
                    Obstacle::speed,
                    (old, speed) -> new Obstacle(old.waypoints(), old.radius(), speed)));

    /** In the order of the project file. */
    public static final List<MarkupKind<?>> ALL = Lists.concat(
            List.of(VOLUMES, LINKS, NO_MOVES, LINKS_OFF, SEEDS, GOALS, EXITS, BOOSTS, AVOIDED, FLED, AGENTS, OBSTACLES),
            RuleMarkup.ALL);

    private Markup() {}

    private static <T> MarkupKind<T> tagged(MarkupKind<T> kind, Function<T, Tag> tag, BiFunction<T, Tag, T> withTag) {
        return kind.withRare(new MarkupField.Words<>(
                        "name",
                        "Name",
                        item -> tag.apply(item).name(),
                        (old, name) ->
                                withTag.apply(old, new Tag(name, tag.apply(old).group()))))
                .withRare(new MarkupField.Words<>(
                        "group",
                        "Group",
                        item -> tag.apply(item).group(),
                        (old, group) ->
                                withTag.apply(old, new Tag(tag.apply(old).name(), group))));
    }

    private static MarkupKind<Targets.Hazard> hazards(String key, MarkupList<Targets.Hazard> list) {
        return MarkupKind.of(
                        key,
                        list,
                        MarkupKind.Shape.POINT,
                        at -> new Targets.Hazard(at.get(0), USUAL_HAZARD),
                        hazard -> List.of(hazard.point()),
                        (old, at) -> new Targets.Hazard(at.get(0), old.radius()))
                .with(new MarkupField.Quantity<>(
                        "radius",
                        true,
                        "Radius",
                        "m",
                        "How far it reaches, on foot",
                        Targets.Hazard::radius,
                        (old, radius) -> new Targets.Hazard(old.point(), radius)));
    }
}
