package dev.gipp.gint.classify;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.core.Text;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.travel.LinkKind;
import dev.gipp.navmap.travel.Tariff;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that decides where an agent can stand, apart from the geometry. Changing it never rasterises again.
 *
 * @param costs of two that match, the later one counts
 * @param volumes these override costs, and of two that overlap the later one counts; none unblocks an obstacle
 * @param areas their costs count over the others, apart from those of 0. One that a volume names is added.
 */
public record Rules(
        Agent agent,
        Thresholds thresholds,
        FloorMode floors,
        List<CostRule> costs,
        List<Volume> volumes,
        List<Area> areas) {
    public static final Rules DEFAULT =
            new Rules(Agent.DEFAULT, Thresholds.DEFAULT, FloorMode.ALL, List.of(), List.of());

    /** Which surfaces of a column become tiles. */
    public enum FloorMode {
        ALL,
        TOP
    }

    public Rules {
        costs = List.copyOf(costs);
        volumes = List.copyOf(volumes);
        areas = List.copyOf(areas);
        for (Volume volume : volumes) {
            areas = volume.area().isEmpty() ? areas : including(areas, volume.area());
        }
        if (areas.stream().map(Area::number).distinct().count() < areas.size()
                || areas.stream()
                                .map(area -> Text.folded(area.name()))
                                .distinct()
                                .count()
                        < areas.size()) {
            throw new InputException("Two areas have the same name or the same number. Change one.");
        }
    }

    public Rules(Agent agent, Thresholds thresholds, FloorMode floors, List<CostRule> costs, List<Volume> volumes) {
        this(agent, thresholds, floors, costs, volumes, List.of());
    }

    private static List<Area> including(List<Area> areas, String name) {
        return areas.stream().anyMatch(area -> area.isNamed(name))
                ? areas
                : Lists.plus(areas, Area.besides(areas, name));
    }

    public Optional<Area> area(String name) {
        return areas.stream().filter(area -> area.isNamed(name)).findFirst();
    }

    /** Refuses a name that nothing could be paid for. */
    public void requireAreaOrMove(String name) {
        if (!Tariff.isBuiltIn(name) && area(name).isEmpty()) {
            throw new InputException("There is no area or move " + Text.quoted(name) + ". There are "
                    + Text.joined(Stream.of(
                                    areas.stream().map(area -> Text.quoted(area.name())),
                                    Stream.of(Tariff.CROUCH),
                                    Stream.of(LinkKind.values()).map(LinkKind::key))
                            .flatMap(names -> names)
                            .toList())
                    + ".");
        }
    }

    /** The costs, and after them those that the agent has for the members of areas. */
    public List<CostRule> allCosts() {
        return Stream.concat(
                        costs.stream(),
                        areas.stream()
                                .flatMap(area -> area.members().stream()
                                        .map(names -> new CostRule(
                                                names, agent.tariff().of(area.name()), area.number()))))
                .toList();
    }

    /** That of its area, if it has one. */
    public double costOf(Volume volume) {
        return volume.area().isEmpty() ? volume.cost() : agent.tariff().of(volume.area());
    }

    public Rules withAreas(List<Area> others) {
        return new Rules(agent, thresholds, floors, costs, volumes, others);
    }

    /** With one more member of an area, which is added if it is new. */
    public Rules withMember(String name, Glob member) {
        return withAreas(including(areas, name).stream()
                .map(area -> area.isNamed(name) && !area.members().contains(member)
                        ? area.withMembers(Lists.plus(area.members(), member))
                        : area)
                .toList());
    }

    public Rules withAgent(Agent other) {
        return new Rules(other, thresholds, floors, costs, volumes, areas);
    }

    public Rules withThresholds(Thresholds other) {
        return new Rules(agent, other, floors, costs, volumes, areas);
    }

    public Rules withFloors(FloorMode other) {
        return new Rules(agent, thresholds, other, costs, volumes, areas);
    }

    public Rules withCosts(List<CostRule> others) {
        return new Rules(agent, thresholds, floors, others, volumes, areas);
    }

    public Rules withVolumes(List<Volume> others) {
        return new Rules(agent, thresholds, floors, costs, others, areas);
    }
}
