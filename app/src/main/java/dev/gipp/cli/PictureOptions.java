package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.navmap.NavMap;
import dev.gipp.paint.Slice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which floor a picture shows, and whether it has a legend. */
final class PictureOptions {
    @Option(names = "--no-legend", description = "Make a .png the bare map, with one pixel for each column.")
    private boolean bare;

    @Option(
            names = "--floor",
            paramLabel = "N",
            description = "The floor in a .png, from 0 upwards. Default: all, from above.")
    private @Nullable Integer floor;

    boolean hasLegend() {
        return !bare;
    }

    /** The floor as it was given, or {@link Slice#ALL_FLOORS}. */
    int floor() {
        if (floor != null && floor < 0) {
            throw new InputException("--floor " + floor + " does not exist. Floors are numbered from 0.");
        }
        return floor == null ? Slice.ALL_FLOORS : floor;
    }

    /** The floor, which must exist in the map, or {@link Slice#ALL_FLOORS}. */
    int floorIn(NavMap map) {
        if (floor != null && (floor < 0 || floor >= map.floors().count())) {
            throw new InputException("--floor " + floor + " does not exist. The map has "
                    + Numbers.counted(map.floors().count(), "floor") + ", numbered from 0.");
        }
        return floor == null ? Slice.ALL_FLOORS : floor;
    }
}
