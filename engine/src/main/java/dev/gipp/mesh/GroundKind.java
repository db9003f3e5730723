package dev.gipp.mesh;

import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.travel.AreaCost;
import java.util.Comparator;
import java.util.Optional;

/**
 * What sets some ground apart in an export.
 *
 * @param marks as in {@link AreaCost#CROUCHED}
 */
public record GroundKind(double cost, int marks) {
    public static final Comparator<GroundKind> ORDINARY_FIRST = Comparator.comparingInt(GroundKind::marks)
            .thenComparing(kind -> kind.cost != 1)
            .thenComparingDouble(GroundKind::cost);

    public static GroundKind of(NavMesh mesh, MeshCell cell) {
        return new GroundKind(cell.cost(), mesh.marksOf(cell));
    }

    /** The number of its named area, or 0. */
    public int area() {
        return AreaCost.areaIn(marks);
    }

    public boolean isCrouched() {
        return area() != marks;
    }

    /** Such as "Ground", "Water", "Cost 3" or "Crouch". */
    public String nameIn(NavMap map) {
        Optional<String> named = map.area(area()).map(AreaCost::name);
        if (isCrouched()) {
            return named.map(name -> name + " crouch").orElse("Crouch");
        }
        return named.orElse(cost == 1 ? "Ground" : "Cost " + Numbers.plain((float) cost));
    }
}
