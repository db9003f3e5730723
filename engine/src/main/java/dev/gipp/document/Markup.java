package dev.gipp.document;

import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.navmap.OffMeshLink;
import java.util.List;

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
                    (old, outline) -> new Volume(old.name(), outline, old.rise(), old.cost()))
            .with(new MarkupField.Words<>(
                    "name",
                    "Name",
                    Volume::name,
                    (old, name) -> new Volume(name, old.outline(), old.rise(), old.cost())))
            .with(new MarkupField.Quantity<>(
                    "cost",
                    true,
                    "Cost",
                    "×",
                    "The factor on distances in it; 0 blocks it",
                    Volume::cost,
                    (old, cost) -> new Volume(old.name(), old.outline(), old.rise(), cost)))
            .with(new MarkupField.Quantity<>(
                    "rise",
                    false,
                    "Height",
                    "m",
                    "How far it reaches above its highest corner",
                    Volume::rise,
                    (old, rise) -> new Volume(old.name(), old.outline(), rise, old.cost())));

    public static final MarkupKind<OffMeshLink> LINKS = MarkupKind.of(
                    "links",
                    MarkupList.inSettings(BakeSettings::links, BakeSettings::withLinks),
                    MarkupKind.Shape.LINE,
                    ends -> new OffMeshLink(ends.get(0), ends.get(1), false),
                    link -> List.of(link.from(), link.to()),
                    (old, ends) -> new OffMeshLink(ends.get(0), ends.get(1), old.oneWay()))
            .with(new MarkupField.Flag<>(
                    "oneWay",
                    "One way",
                    OffMeshLink::oneWay,
                    (old, oneWay) -> new OffMeshLink(old.from(), old.to(), oneWay)));

    public static final MarkupKind<Vec3> SEEDS = MarkupKind.barePoints(
            "keepReachable", MarkupList.inSettings(BakeSettings::keepReachable, BakeSettings::withKeepReachable));

    public static final MarkupKind<Vec3> GOALS = MarkupKind.barePoints(
                    "goals", MarkupList.inTargets(Targets::points, Targets::withPoints))
            .withOption("goal", "A goal; an agent heads for the nearest.");

    public static final MarkupKind<Targets.Segment> EXITS = MarkupKind.of(
                    "exits",
                    MarkupList.inTargets(Targets::segments, Targets::withSegments),
                    MarkupKind.Shape.LINE,
                    ends -> new Targets.Segment(ends.get(0), ends.get(1)),
                    line -> List.of(line.from(), line.to()),
                    (old, ends) -> new Targets.Segment(ends.get(0), ends.get(1)))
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

    public static final MarkupKind<Vec3> AGENTS = MarkupKind.barePoints(
                    "agents", MarkupList.inScenario(Scenario::agents, Scenario::withAgents))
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
    public static final List<MarkupKind<?>> ALL =
            List.of(VOLUMES, LINKS, SEEDS, GOALS, EXITS, BOOSTS, AVOIDED, FLED, AGENTS, OBSTACLES);

    private Markup() {}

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
