package dev.gipp.route;

import dev.gipp.core.MinHeap;
import dev.gipp.graph.GridPoint;
import dev.gipp.mesh.Cell;
import dev.gipp.mesh.CellGraph;
import dev.gipp.mesh.Portal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A* over portals, for one thread. Measuring between portals' midpoints makes long detours where large cells meet small
 * ones. So each portal keeps the last corner of the taut line that reaches it, and the wedge that this corner sees.
 */
final class PortalSearch {
    private static final ThreadLocal<PortalSearch> OF_THREAD = ThreadLocal.withInitial(PortalSearch::new);

    /** How a cell was entered. */
    static final class Label {
        @Nullable
        Portal portal;

        @Nullable
        Label parent;

        /** The last corner, and the cost up to it. */
        GridPoint root = new GridPoint(0, 0);

        double toRoot;

        /** What narrows the view from the root; the root itself where nothing does. */
        GridPoint left = root;

        GridPoint right = root;
        private double estimate;
        private int search;
        private boolean closed;

        /** The corner from which a point of the entered cell is in sight. */
        GridPoint cornerFor(GridPoint point) {
            return root.side(left, point) < 0 ? left : root.side(right, point) > 0 ? right : root;
        }

        double costTo(GridPoint point, double cost) {
            GridPoint corner = cornerFor(point);
            return toRoot + cost * (root.distance(corner) + corner.distance(point));
        }

        List<Portal> portals() {
            List<Portal> portals = new ArrayList<>();
            for (Label label = this; label != null && label.portal != null; label = label.parent) {
                portals.add(label.portal);
            }
            Collections.reverse(portals);
            return portals;
        }
    }

    private final MinHeap open = new MinHeap();
    private final List<Label> labels = new ArrayList<>();
    private int search;
    private double cheapest;
    private @Nullable Destination destination;

    private PortalSearch() {}

    static PortalSearch ofThisThread() {
        return OF_THREAD.get();
    }

    /** The way from a point, which may lie just outside its cell. */
    Optional<Corridor> find(CellGraph graph, Cell start, GridPoint from, Destination to) {
        return find(graph, start, from, to, portal -> true);
    }

    /** The same, through the allowed portals only. */
    Optional<Corridor> find(CellGraph graph, Cell start, GridPoint from, Destination to, Predicate<Portal> allowed) {
        cheapest = graph.cheapest();
        destination = to;
        Label best = null;
        GridPoint bestEnd = from;
        double least = Double.POSITIVE_INFINITY;
        for (Label label = begin(start.nearest(from)); label != null && label.estimate < least; label = next()) {
            Cell cell = label.portal == null ? start : label.portal.to();
            GridPoint end = to.endIn(cell, label.root.x(), label.root.z());
            if (end != null && label.costTo(end, cell.cost()) < least) {
                least = label.costTo(end, cell.cost());
                best = label;
                bestEnd = end;
            }
            for (Portal portal : cell.portals()) {
                if (allowed.test(portal)) {
                    relax(label, portal);
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(new Corridor(start, from, best.portals(), bestEnd));
    }

    /** Visits every way through the allowed portals, cheapest first. A label is good until the next search. */
    void explore(Cell start, GridPoint from, Predicate<Portal> allowed, Consumer<Label> visitor) {
        destination = null;
        for (Label label = begin(from); label != null; label = next()) {
            visitor.accept(label);
            for (Portal portal : (label.portal == null ? start : label.portal.to()).portals()) {
                if (allowed.test(portal)) {
                    relax(label, portal);
                }
            }
        }
    }

    private Label begin(GridPoint from) {
        search++;
        open.clear();
        Label label = new Label();
        label.root = label.left = label.right = from;
        return label;
    }

    private @Nullable Label next() {
        while (!open.isEmpty()) {
            Label label = labels.get(open.remove());
            if (!label.closed) {
                label.closed = true;
                return label;
            }
        }
        return null;
    }

    private void relax(Label from, Portal portal) {
        while (labels.size() <= portal.id()) {
            labels.add(new Label());
        }
        Label label = labels.get(portal.id());
        Portal entry = from.portal;
        boolean turnsBack = entry != null
                && !entry.isLink()
                && !portal.isLink()
                && portal.left().equals(entry.right())
                && portal.to().equals(entry.from());
        double cost = portal.from().cost();
        // Going back pays only after a stretch along cheaper ground, such as a road beside mud.
        boolean mayTurnBack = destination != null && cost < portal.to().cost();
        if ((turnsBack && !mayTurnBack) || (label.search == search && label.closed)) {
            return;
        }
        GridPoint point = portal.isLink() ? portal.left() : crossing(from.root, portal);
        GridPoint corner = from.cornerFor(point);
        boolean bends = !corner.equals(from.root);
        point = bends && !portal.isLink() ? crossing(corner, portal) : point;
        double toCorner = from.toRoot + (bends ? cost * from.root.distance(corner) : 0);
        double reached = toCorner + cost * corner.distance(point) + Math.max(0, portal.linkCost());
        point = portal.isLink() ? portal.right() : point;
        double estimate = reached
                + (destination == null ? 0 : cheapest * point.distance(destination.nearest(point.x(), point.z())));
        if (label.search == search && label.estimate <= estimate) {
            return;
        }
        label.search = search;
        label.closed = false;
        label.portal = portal;
        label.parent = from;
        label.estimate = estimate;
        if (portal.isLink() || portal.to().cost() != cost) {
            label.root = label.left = label.right = point;
            label.toRoot = reached;
        } else {
            label.root = corner;
            label.toRoot = toCorner;
            label.left = bends || corner.side(from.left, portal.left()) >= 0 ? portal.left() : from.left;
            label.right = bends || corner.side(from.right, portal.right()) <= 0 ? portal.right() : from.right;
        }
        open.add(estimate, portal.id());
    }

    /** The portal's point on the shortest way from a corner to the destination; with no destination, its middle. */
    private GridPoint crossing(GridPoint corner, Portal portal) {
        GridPoint left = portal.left();
        GridPoint right = portal.right();
        if (destination == null) {
            return left.towards(right, 0.5);
        }
        GridPoint aim = destination.nearest(corner.x(), corner.z());
        double before = portal.from().cost();
        double entered = portal.to().cost();
        if (entered != before) {
            // Dear ground may be only a strip, so the rest of the way is taken to be no dearer than either end.
            return Refraction.at(portal, corner, before, aim, Math.min(entered, Math.max(before, destination.cost())));
        }
        // Unsigned distances reflect a destination that lies on the near side.
        double near = Math.abs(left.side(right, corner));
        double far = Math.abs(left.side(right, aim));
        double share = corner.shareAlong(left, right);
        share += near == 0 ? 0 : (aim.shareAlong(left, right) - share) * near / (near + far);
        return share <= 0 ? left : share >= 1 ? right : left.towards(right, share);
    }
}
