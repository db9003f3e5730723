package dev.gipp.preview;

import dev.gipp.core.Vec3;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.Reason;
import dev.gipp.paint.Legend;
import dev.gipp.paint.Palette;
import dev.gipp.paint.picture.MapPicture;
import dev.gipp.paint.views.Colouring;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture's colours for the fine tiles, under those of a coarse field and of a forecast. */
final class StandInColouring implements Colouring {
    /** A view of a field over the coarse map, with each node's colour worked out once. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record FieldColours(WalkGraph graph, Colouring colouring, int[] ofNode) {
        static FieldColours of(WalkGraph graph, Colouring colouring) {
            int[] colours = new int[graph.size()];
            graph.forEachNode(node -> colours[node] = colouring.colour(graph.x(node), graph.z(node), graph.rank(node)));
            return new FieldColours(graph, colouring, colours);
        }
    }

    private final MapPicture base;
    private final CoarseMap coarse;
    private final Forecast forecast;
    private final @Nullable FieldColours field;
    private final int shift;
    private final double datum;

    StandInColouring(MapPicture base, CoarseMap coarse, Forecast forecast, @Nullable FieldColours field) {
        this.base = base;
        this.coarse = coarse;
        this.forecast = forecast;
        this.field = field;
        this.shift = coarse.shift();
        this.datum = coarse.fine().grid().origin().y();
    }

    boolean keepsTheBaseColours() {
        return field == null && forecast.changesNothing();
    }

    @Override
    public int colour(int x, int z, int rank) {
        NavChunk chunk = coarse.fine().chunkAt(x, z);
        int tile = chunk.first(x, z) + rank;
        return over(
                base.shownColour(x, z, rank),
                x,
                z,
                coarse.rankOf(x, z, rank),
                chunk.reason(tile),
                chunk.normal(tile),
                chunk.height(tile));
    }

    /** The same from what was read of the tile before, which spares a picture most of its cache misses. */
    int over(int baseColour, int x, int z, int coarseRank, Reason reason, int normal, float height) {
        Reason foreseen = forecast.changesNothing() ? reason : forecast.of(reason, normal, height);
        if (foreseen != reason) {
            return base.colouring().foreseen(foreseen, normal, datum + height);
        }
        if (field == null) {
            return baseColour;
        }
        return coarseRank == Blocks.NONE
                ? Palette.BLOCKED
                : field.ofNode[field.graph.node(x >> shift, z >> shift, coarseRank)];
    }

    @Override
    public Legend legend() {
        return field == null ? base.legend() : field.colouring.legend();
    }

    /** The base's colours are hatched already. */
    @Override
    public boolean mutesStrandedGround() {
        return true;
    }

    @Override
    public boolean hasArrows() {
        return field != null && field.colouring.hasArrows();
    }

    @Override
    public Optional<Vec3> direction(int x, int z, int rank) {
        int coarseRank = coarse.rankOf(x, z, rank);
        return field == null || coarseRank == Blocks.NONE
                ? Optional.empty()
                : field.colouring.direction(x >> shift, z >> shift, coarseRank);
    }
}
