package dev.gipp.cli;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.export.Slice;
import dev.gipp.navmap.NavMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which floor a picture shows. */
final class FloorOption {
    @Option(
            names = "--floor",
            paramLabel = "N",
            description = "The floor in a .png, from 0 upwards. Default: all, from above.")
    private @Nullable Integer floor;

    /** The floor, which must exist in the map, or {@link Slice#ALL_FLOORS}. */
    int in(NavMap map) {
        if (floor != null && (floor < 0 || floor >= map.floors().count())) {
            throw new InputException("--floor " + floor + " does not exist. The map has "
                    + Numbers.counted(map.floors().count(), "floor") + ", numbered from 0.");
        }
        return floor == null ? Slice.ALL_FLOORS : floor;
    }
}
