package dev.gipp.level.text;

import dev.gipp.core.InputException;
import dev.gipp.core.Numbers;
import dev.gipp.core.Text;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.Mesh;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Scene;
import dev.gipp.level.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a Moving AI grid map as two flat objects. Cell x,y covers x..x+1 and y..y+1 on the X and Z axes. */
public final class GridMapReader {
    /** The name of the object that holds the cells which cannot be entered. */
    public static final String BLOCKED = "Blocked";

    private static final String PASSABLE_CELLS = ".GS";
    private static final String BLOCKED_CELLS = "@OTW";
    private static final Pattern HEADER =
            Pattern.compile("(?i)(type|height|width|map)(?:[\\s;,:=]+([^\\s;,]*))?[\\s;,]*");

    private final MeshBuilder ground = new MeshBuilder("");
    private final MeshBuilder blocked = new MeshBuilder("");
    private int width;
    private int height;
    private boolean inHeader = true;
    private int row;
    private long triangles;

    private GridMapReader() {}

    public static Scene read(byte[] bytes) {
        GridMapReader reader = new GridMapReader();
        List<String> lines = Text.decode(bytes).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                reader.readLine(Text.trim(lines.get(i)));
            } catch (InputException e) {
                throw e.at("Line " + (i + 1));
            }
        }
        if (reader.inHeader || reader.row < reader.height) {
            throw new InputException(
                    "The map ends after " + reader.row + " of its " + reader.height + " rows. Copy it again.");
        }
        List<LevelObject> objects = new ArrayList<>();
        addIfAny(objects, "Ground", reader.ground.build());
        addIfAny(objects, BLOCKED, reader.blocked.build());
        return new Scene(objects.stream().map(Scene.Node::of).toList(), List.of(), List.of());
    }

    private static void addIfAny(List<LevelObject> objects, String name, Mesh mesh) {
        if (mesh.triangleCount() > 0) {
            objects.add(new LevelObject(name, mesh, Transform.IDENTITY));
        }
    }

    private void readLine(String line) {
        if (inHeader && !line.isEmpty()) {
            readHeader(line);
        } else {
            readRow(line.replaceAll("[\\s;,]", "").toUpperCase(Locale.ROOT));
        }
    }

    private void readHeader(String line) {
        Matcher header = HEADER.matcher(line);
        if (!header.matches()) {
            throw new InputException("A Moving AI map starts with the lines type, height, width and map, but this is "
                    + Text.quoted(line) + ". Export other .map formats as glTF or OBJ.");
        }
        String key = header.group(1).toLowerCase(Locale.ROOT);
        switch (key) {
            case "width" -> width = size(key, header.group(2));
            case "height" -> height = size(key, header.group(2));
            case "map" -> {
                if (width == 0 || height == 0) {
                    throw new InputException("The height and the width must come before the map.");
                }
                inHeader = false;
            }
            default -> {
                // Every type of map has the same cells.
            }
        }
    }

    private static int size(String key, @Nullable String text) {
        double size = Numbers.parse(Objects.requireNonNullElse(text, ""));
        InputException.requireRange("map's " + key, size, 1, Short.MAX_VALUE);
        return (int) size;
    }

    private void readRow(String cells) {
        if (cells.isEmpty()) {
            return;
        }
        if (row == height) {
            throw new InputException("The map has more rows than its height of " + height + ".");
        }
        if (cells.length() != width) {
            throw new InputException("The row has " + cells.length() + " cells, but the map's width is " + width + ".");
        }
        for (int start = 0, end; start < width; start = end) {
            boolean passable = isPassable(cells.charAt(start));
            end = start + 1;
            while (end < width && isPassable(cells.charAt(end)) == passable) {
                end++;
            }
            triangles += 2;
            Level.requireTriangleLimit(triangles);
            (passable ? ground : blocked).floor(start, row, end, row + 1, 0);
        }
        row++;
    }

    private static boolean isPassable(char cell) {
        boolean passable = PASSABLE_CELLS.indexOf(cell) >= 0;
        if (!passable && BLOCKED_CELLS.indexOf(cell) < 0) {
            throw new InputException(Text.quoted(String.valueOf(cell)) + " is no kind of cell. Use one of "
                    + PASSABLE_CELLS + " for ground and one of " + BLOCKED_CELLS + " for the rest.");
        }
        return passable;
    }
}
