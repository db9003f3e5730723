package dev.gipp.editor.model;

import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.crowd.Obstacle;
import dev.gipp.document.ObjectOverride;
import dev.gipp.field.Targets;
import dev.gipp.gint.classify.Volume;
import dev.gipp.navmap.OffMeshLink;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** What each kind of item has to edit. */
public final class Attributes {
    private final Item item;
    private final List<Attribute> all = new ArrayList<>();

    private Attributes(Item item) {
        this.item = item;
    }

    public static List<Attribute> of(Board board, Item item) {
        Attributes list = new Attributes(item);
        switch (item.kind()) {
            case BOOST ->
                list.quantity(
                        Shelf.BOOSTS,
                        "Factor",
                        "×",
                        "Agents that pass it are this many times as fast",
                        Targets.Boost::factor,
                        (boost, factor) -> new Targets.Boost(boost.point(), factor));
            case AVOID, FLEE ->
                list.quantity(
                        item.kind() == Kind.AVOID ? Shelf.AVOIDED : Shelf.FLED,
                        "Radius",
                        "m",
                        "How far it reaches, on foot",
                        Targets.Hazard::radius,
                        (hazard, radius) -> new Targets.Hazard(hazard.point(), radius));
            case OBSTACLE -> list.addObstacle();
            case VOLUME -> list.addVolume();
            case LINK -> list.addLink();
            case OBJECT -> list.addObject(board);
            case GOAL, EXIT, AGENT, SEED -> {}
        }
        if (item.kind() != Kind.OBJECT) {
            list.addPoints(board.pointsOf(item).size());
        }
        return list.all;
    }

    private <T> void quantity(
            Shelf<T> shelf,
            String name,
            String unit,
            String help,
            ToDoubleFunction<T> value,
            BiFunction<T, Double, T> edit) {
        all.add(new Attribute.Quantity(
                name,
                unit,
                help,
                board -> value.applyAsDouble(shelf.get(board.project(), item.index())),
                (board, number) -> shelf.changed(board.project(), item.index(), old -> edit.apply(old, number))));
    }

    private void addObstacle() {
        quantity(
                Shelf.OBSTACLES,
                "Radius",
                "m",
                "It is an upright cylinder",
                Obstacle::radius,
                (old, radius) -> new Obstacle(old.waypoints(), radius, old.speed()));
        quantity(
                Shelf.OBSTACLES,
                "Speed",
                "m/s",
                "With one point it wanders; with more it goes round them",
                Obstacle::speed,
                (old, speed) -> new Obstacle(old.waypoints(), old.radius(), speed));
        addCornerAction("Add a waypoint");
    }

    private void addVolume() {
        all.add(new Attribute.Words(
                "Name",
                board -> board.nameOf(item),
                (board, name) -> Shelf.VOLUMES.changed(
                        board.project(),
                        item.index(),
                        old -> new Volume(name, old.outline(), old.rise(), old.cost()))));
        quantity(
                Shelf.VOLUMES,
                "Cost",
                "×",
                "The factor on distances in it; 0 blocks it",
                Volume::cost,
                (old, cost) -> new Volume(old.name(), old.outline(), old.rise(), cost));
        quantity(
                Shelf.VOLUMES,
                "Height",
                "m",
                "How far it reaches above its highest corner",
                Volume::rise,
                (old, rise) -> new Volume(old.name(), old.outline(), rise, old.cost()));
        addCornerAction("Add a corner");
    }

    /** The new point lies between the last and the first, or beside a lone one. */
    private void addCornerAction(String name) {
        all.add(new Attribute.Action(name, board -> {
            List<Vec3> points = board.pointsOf(item);
            Vec3 between = points.get(0)
                    .plus(points.get(points.size() - 1))
                    .times(0.5)
                    .plus(new Vec3(points.size() < 3 ? 2 : 0, 0, 0));
            return board.moved(Map.of(item, Lists.plus(points, between.rounded(3))));
        }));
    }

    private void addLink() {
        all.add(new Attribute.Switch(
                "One way",
                board -> Shelf.LINKS.get(board.project(), item.index()).oneWay(),
                (board, oneWay) -> Shelf.LINKS.changed(
                        board.project(), item.index(), old -> new OffMeshLink(old.from(), old.to(), oneWay))));
        all.add(new Attribute.Action(
                "Reverse",
                board -> Shelf.LINKS.changed(
                        board.project(), item.index(), old -> new OffMeshLink(old.to(), old.from(), old.oneWay()))));
    }

    private void addObject(Board now) {
        if (now.overrideOf(item).role() == ObjectOverride.Role.WALKABLE) {
            all.add(new Attribute.Quantity(
                    "Cost",
                    "×",
                    "The factor on distances walked on it",
                    board -> board.overrideOf(item).cost(),
                    (board, cost) -> board.withOverride(item, old -> old.withRole(old.role(), cost))));
        }
        all.add(new Attribute.Position(
                "Move",
                board -> board.overrideOf(item).move(),
                (board, move) -> board.withOverride(item, old -> old.withMove(move))));
    }

    private void addPoints(int count) {
        for (int i = 0; i < count; i++) {
            int point = i;
            all.add(new Attribute.Position(
                    count == 1 ? "At" : count == 2 ? List.of("From", "To").get(i) : Integer.toString(i + 1),
                    board -> board.pointsOf(item).get(point),
                    (board, at) -> board.moved(Map.of(item, Lists.with(board.pointsOf(item), point, at)))));
        }
    }
}
