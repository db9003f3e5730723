package dev.gipp.export.detour;

import dev.gipp.core.InputException;
import dev.gipp.core.Lists;
import dev.gipp.mesh.MeshCell;
import dev.gipp.mesh.NavMesh;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.LinkKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The area ids and flags of a navmesh. A named area, crouching and each kind of link have numbers of their own. Other costs
 * are numbered from 0: first 1, then the ground's from the least up, then those of links.
 */
public final class DetourAreas {
    // RecastDemo's flags for walking and jumping, and ours above those that it uses.
    public static final int GROUND_FLAG = 1;
    public static final int LINK_FLAG = 8;
    public static final int CROUCH_FLAG = 1 << 7;
    private static final int FIRST_KIND_FLAG = 1 << 8;
    private static final int MAX_AREAS = 64;

    private final NavMap map;
    private final List<Double> unnamed;

    public DetourAreas(NavMesh mesh) {
        this.map = mesh.map();
        this.unnamed = Stream.of(
                        Stream.of(1.0),
                        mesh.cells().stream()
                                .filter(cell -> namedAreaOf(mesh, cell).isEmpty())
                                .map(MeshCell::cost)
                                .sorted(),
                        map.offMeshLinks().stream()
                                .filter(link -> namedAreaOf(link).isEmpty())
                                .map(DetourAreas::costOf)
                                .sorted())
                .flatMap(costs -> costs)
                .distinct()
                .toList();
    }

    /** As a tile would store it, so that equal costs share an area. */
    private static double costOf(OffMeshLink link) {
        return (float) link.cost();
    }

    /** Crouching has an area only on ground that is otherwise ordinary. */
    private Optional<AreaCost> namedAreaOf(NavMesh mesh, MeshCell cell) {
        int marks = mesh.marksOf(cell);
        return marks == AreaCost.CROUCHED
                ? map.area(AreaCost.CROUCH).filter(area -> (float) area.cost() == (float) cell.cost())
                : map.area(AreaCost.areaIn(marks));
    }

    private Optional<AreaCost> namedAreaOf(OffMeshLink link) {
        return map.area(link.kind().area()).filter(area -> area.cost() == link.cost());
    }

    void requireFit() {
        int room = map.areas().isEmpty() ? MAX_AREAS : AreaCost.FIRST_NAMED;
        if (unnamed.size() > room) {
            throw new InputException(
                    "The map has " + (unnamed.size() - 1) + " costs other than 1, and Detour has areas for "
                            + (room - 1) + ". Give similar ground the same cost.");
        }
    }

    /** Every area by its id. Those of costs have an empty name. */
    public List<AreaCost> all() {
        return Lists.concat(
                IntStream.range(0, unnamed.size())
                        .mapToObj(id -> new AreaCost(id, "", unnamed.get(id)))
                        .toList(),
                map.areas());
    }

    int idOf(NavMesh mesh, MeshCell cell) {
        return namedAreaOf(mesh, cell).map(AreaCost::number).orElseGet(() -> unnamed.indexOf(cell.cost()));
    }

    int idOf(OffMeshLink link) {
        return namedAreaOf(link).map(AreaCost::number).orElseGet(() -> unnamed.indexOf(costOf(link)));
    }

    static int flagsOf(NavMesh mesh, MeshCell cell) {
        return GROUND_FLAG | ((mesh.marksOf(cell) & AreaCost.CROUCHED) == 0 ? 0 : CROUCH_FLAG);
    }

    /** The flag that a kind has besides {@link #LINK_FLAG}; none for a plain link. */
    public static int flagOf(LinkKind kind) {
        return kind == LinkKind.LINK ? 0 : FIRST_KIND_FLAG << kind.code();
    }
}
