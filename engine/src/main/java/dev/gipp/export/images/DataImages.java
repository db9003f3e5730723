package dev.gipp.export.images;

import dev.gipp.core.InputException;
import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Setting;
import dev.gipp.export.AtomicFile;
import dev.gipp.export.PngWriter;
import dev.gipp.field.Field;
import dev.gipp.field.Flow;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.Playable;
import dev.gipp.paint.Slice;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each floor as PNGs for programs to read, one pixel a column, and a JSON file that says what they mean. */
public final class DataImages {
    private DataImages() {}

    /** The files that {@link #write} makes, in its order: the images, floor by floor, and then the JSON file. */
    public static List<Path> filesOf(NavMap map, boolean withField, Path jsonFile) {
        List<Path> files = new ArrayList<>();
        for (int floor = 0; floor < map.floors().count(); floor++) {
            for (String key : keys(withField)) {
                files.add(jsonFile.resolveSibling(imageName(jsonFile, floor, key)));
            }
        }
        files.add(jsonFile);
        return List.copyOf(files);
    }

    /**
     * Replaces each file atomically, and the JSON file last, so that it never names an image that is not there yet.
     *
     * @param field if given, it was solved on this map, and each floor gets an image of its directions too
     */
    public static List<Path> write(NavMap map, @Nullable Field field, Path jsonFile) {
        List<Path> files = filesOf(map, field != null, jsonFile);
        files.forEach(DataImages::requireNoFolder);
        Memory.require(
                (long) Integer.BYTES * map.grid().columns(),
                "A data image",
                () -> Message.of("Use a larger ", Setting.CELL));
        Flow flow = field == null ? null : Flow.of(map, field);
        DataLayer.Heights heights = DataLayer.Heights.of(map);
        Map<String, DataLayer> layers = new LinkedHashMap<>();
        layers.put(DataLayer.Types.KEY, new DataLayer.Types());
        layers.put(DataLayer.Heights.KEY, heights);
        if (flow != null) {
            layers.put(DataLayer.Directions.KEY, new DataLayer.Directions(map, flow));
        }
        DataManifest manifest = new DataManifest(map, heights, flow);
        for (int floor = 0; floor < map.floors().count(); floor++) {
            for (Map.Entry<String, DataLayer> layer : layers.entrySet()) {
                String name = imageName(jsonFile, floor, layer.getKey());
                PngWriter.save(paint(map, floor, layer.getValue()), jsonFile.resolveSibling(name));
                manifest.addImage(floor, layer.getKey(), name);
            }
        }
        AtomicFile.write(jsonFile, manifest::writeTo);
        return files;
    }

    private static List<String> keys(boolean withField) {
        return withField
                ? List.of(DataLayer.Types.KEY, DataLayer.Heights.KEY, DataLayer.Directions.KEY)
                : List.of(DataLayer.Types.KEY, DataLayer.Heights.KEY);
    }

    private static String imageName(Path jsonFile, int floor, String key) {
        String name = String.valueOf(jsonFile.getFileName());
        int dot = name.lastIndexOf('.');
        return (dot > 0 ? name.substring(0, dot) : name) + ".floor" + floor + "." + key + ".png";
    }

    /** Found out halfway, this would leave new images beside old ones. */
    private static void requireNoFolder(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": A folder has this name, which the export needs. Choose another name.");
        }
    }

    private static BufferedImage paint(NavMap map, int floor, DataLayer layer) {
        Grid grid = map.grid();
        Slice slice = new Slice(Playable.of(map), floor);
        BufferedImage image = new BufferedImage(grid.width(), grid.depth(), layer.imageType());
        WritableRaster raster = image.getRaster();
        int[] empty = layer.empty();
        for (int z = 0; z < grid.depth(); z++) {
            for (int x = 0; x < grid.width(); x++) {
                int rank = slice.rank(x, z);
                boolean isOnFloor = rank >= 0 && slice.holds(x, z, rank);
                raster.setPixel(x, z, isOnFloor ? layer.samples(map.tile(x, z, rank)) : empty);
            }
        }
        return image;
    }
}
