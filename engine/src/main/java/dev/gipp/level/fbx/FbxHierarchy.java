package dev.gipp.level.fbx;

import dev.gipp.core.InputException;
import dev.gipp.level.assimp.AssimpReader;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Checks that an FBX file's models form a tree of modest depth, since Assimp recurses over them and a cycle would crash it.
 * It also notes which are hidden, which Assimp does not tell.
 */
final class FbxHierarchy {
    private static final int FIRST_RECORD = 27;
    private static final int FIRST_WIDE_VERSION = 7500;
    private static final int MAX_VISITS = 5_000_000;
    private static final Pattern ASCII_MODEL = Pattern.compile("\\bModel:\\s*(-?\\d{1,19})\\s*,");
    private static final Pattern ASCII_CONNECTION =
            Pattern.compile("\\bC:\\s*\"OO\"\\s*,\\s*(-?\\d{1,19})\\s*,\\s*(-?\\d{1,19})");

    private static final Pattern ASCII_NAME_OR_HIDING = Pattern.compile(
            "(?m)^[ \\t]*(?:\\w+:\\s*-?\\d+\\s*,\\s*\"(\\w*)::([^\"\\n]*)\"|P:\\s*\"(?:Visibility|Show)\"\\s*,[^\\n]*,[ \\t]*0(?:\\.0*)?[ \\t]*$)");

    private final Set<String> hiddenNames = new HashSet<>();

    /** The name of the model whose properties are being read; empty within any other record. */
    private String modelName = "";

    private final Set<String> models = new HashSet<>();
    private final Map<String, List<String>> children = new HashMap<>();
    private int visits;

    private FbxHierarchy() {}

    static FbxHierarchy ofAscii(String text) {
        FbxHierarchy hierarchy = new FbxHierarchy();
        ASCII_MODEL.matcher(text).results().forEach(model -> hierarchy.models.add(model.group(1)));
        ASCII_CONNECTION.matcher(text).results().forEach(link -> hierarchy.connect(link.group(1), link.group(2)));
        ASCII_NAME_OR_HIDING.matcher(text).results().forEach(line -> {
            if (line.group(1) == null) {
                hierarchy.hiddenNames.add(hierarchy.modelName);
            } else {
                hierarchy.modelName = line.group(1).equals("Model") ? line.group(2) : "";
            }
        });
        hierarchy.visit("0", new HashSet<>());
        return hierarchy;
    }

    static FbxHierarchy ofBinary(byte[] bytes, int version) {
        FbxHierarchy hierarchy = new FbxHierarchy();
        try {
            hierarchy.readRecords(
                    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(FIRST_RECORD),
                    version >= FIRST_WIDE_VERSION,
                    "");
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InputException("The file is damaged or cut short. Export or copy it again.", e);
        }
        hierarchy.visit("0", new HashSet<>());
        return hierarchy;
    }

    boolean isHidden(String name) {
        return !name.isEmpty() && hiddenNames.contains(name);
    }

    /** A record is its end's offset, its properties' count and length, its name, its properties and its own records. */
    private void readRecords(ByteBuffer in, boolean wide, String parent) {
        while (in.hasRemaining()) {
            int end = readSize(in, wide);
            readSize(in, wide);
            int propertyBytes = readSize(in, wide);
            byte[] letters = new byte[Byte.toUnsignedInt(in.get())];
            in.get(letters);
            if (end == 0) {
                return;
            }
            String path = parent + "/" + new String(letters, StandardCharsets.US_ASCII);
            ByteBuffer record =
                    in.duplicate().limit(Math.max(end, in.position())).order(ByteOrder.LITTLE_ENDIAN);
            in.position(record.limit());
            if (path.equals("/Objects") || path.equals("/Connections") || path.equals("/Objects/Model/Properties70")) {
                readRecords(record.position(record.position() + propertyBytes), wide, path);
            } else if (path.equals("/Objects/Model")) {
                int inner = record.position() + propertyBytes;
                models.add(readId(record));
                // The name is followed by a zero and the record's class.
                modelName = readText(record).split("\0", -1)[0];
                readRecords(record.position(inner), wide, path);
            } else if (path.equals("/Objects/Model/Properties70/P")) {
                if (hides(record)) {
                    hiddenNames.add(modelName);
                }
            } else if (path.equals("/Connections/C")
                    && record.get() == 'S'
                    && record.getInt() == 2
                    && record.get() == 'O'
                    && record.get() == 'O') {
                connect(readId(record), readId(record));
            }
        }
    }

    /** A property is its name, three more texts and its value. */
    private static boolean hides(ByteBuffer property) {
        if (!Set.of("Visibility", "Show").contains(readText(property))) {
            return false;
        }
        for (int i = 0; i < 3; i++) {
            readText(property);
        }
        return property.hasRemaining()
                && switch (property.get()) {
                    case 'D' -> property.getDouble() == 0;
                    case 'I' -> property.getInt() == 0;
                    default -> false;
                };
    }

    private static String readText(ByteBuffer in) {
        if (!in.hasRemaining() || in.get() != 'S') {
            return "";
        }
        int length = in.getInt();
        ByteBuffer letters = in.slice(in.position(), length);
        in.position(in.position() + length);
        return StandardCharsets.UTF_8.decode(letters).toString();
    }

    private static int readSize(ByteBuffer in, boolean wide) {
        return wide ? (int) in.getLong() : in.getInt();
    }

    private static String readId(ByteBuffer in) {
        return in.get() == 'L' ? Long.toString(in.getLong()) : "";
    }

    private void connect(String child, String parent) {
        children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(child);
    }

    private void visit(String model, Set<String> ancestors) {
        if (!ancestors.add(model)) {
            throw new InputException(
                    "The node with id " + model + " is in a cycle, as its own ancestor. Export the model again.");
        }
        AssimpReader.requireDepth(ancestors.size());
        InputException.requireRange("number of nodes", ++visits, 0, MAX_VISITS);
        for (String child : children.getOrDefault(model, List.of())) {
            if (models.contains(child)) {
                visit(child, ancestors);
            }
        }
        ancestors.remove(model);
    }
}
