package dev.gipp.paint.views;

import dev.gipp.core.Compass;
import dev.gipp.core.Numbers;
import dev.gipp.core.Vec3;
import dev.gipp.field.Field;
import dev.gipp.field.halos.HalosField;
import dev.gipp.graph.GridPoint;
import dev.gipp.graph.Place;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Ramp;
import java.util.List;
import java.util.Optional;

/** The direction in which an agent sets off from each tile, over distances that are pale enough for dark arrows. */
final class FlowColouring extends FieldColouring {
    private static final Ramp NEAR_TO_FAR = Ramp.of(0xFBE98A, 0xA9DDB0, 0x72B8D4, 0x8A8FD6);

    private final Field field;
    private final double farthest;

    FlowColouring(Field field) {
        super(field);
        this.field = field;
        this.farthest = farthest(field);
    }

    @Override
    int colourOnTheWay(int node, double distance) {
        return NEAR_TO_FAR.at(distance / farthest);
    }

    @Override
    public boolean hasArrows() {
        return true;
    }

    @Override
    public Optional<Vec3> direction(int x, int z, int rank) {
        int node = field.graph().node(x, z, rank);
        if (node < 0) {
            return Optional.empty();
        }
        if (field instanceof HalosField halos) {
            int direction = halos.direction(node);
            return direction < 0 ? Optional.empty() : unit(Compass.dx(direction), Compass.dz(direction));
        }
        return field.route(Place.centre(field.graph(), node), 1)
                .map(route -> route.waypoints().get(1).place().point())
                .flatMap(next -> unit(next.x() - (x + 0.5), next.z() - (z + 0.5)));
    }

    private static Optional<Vec3> unit(double dx, double dz) {
        Vec3 run = new Vec3(dx, 0, dz);
        return run.length() < GridPoint.MARGIN ? Optional.empty() : Optional.of(run.times(1 / run.length()));
    }

    @Override
    public Legend legend() {
        return legendOf("Flow and distance", NEAR_TO_FAR.scale("0 m", Numbers.fixed(farthest, 1) + " m"), List.of());
    }
}
