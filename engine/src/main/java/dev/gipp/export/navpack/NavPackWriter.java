package dev.gipp.export.navpack;

import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Message;
import dev.gipp.core.Parallel;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.export.AtomicFile;
import dev.gipp.field.Flow;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.travel.AreaCost;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Writes a .navpack as docs/navpack-format.md describes it. The same map and fields always give the same bytes. */
public final class NavPackWriter {
    private static final byte[] MAGIC = "GIPPACK\u001a".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;
    private static final int HEADER_BYTES = 80;
    private static final int FIELD_BYTES = 8;
    private static final int GROUND_BYTES = 12;
    private static final int LINK_BYTES = 36;

    /** The way to some goals, under the name by which a game asks for it. */
    public record NamedFlow(String name, Flow flow) {}

    private final NavMap map;
    private final List<NamedFlow> fields;
    private final TileValues values;
    /** All up to the end of the chunks' directory. */
    private final ByteBuffer head;
    /** The names and chunks, which the head points into. Those that are alike are stored once. */
    private final Map<ByteBuffer, Integer> pieces = new LinkedHashMap<>();

    private long size;

    private NavPackWriter(NavMap map, List<NamedFlow> fields) {
        this.map = map;
        this.fields = fields;
        this.values = new TileValues(map, fields.stream().map(NamedFlow::flow).toList());
        this.head = ByteBuffer.allocate(HEADER_BYTES
                        + FIELD_BYTES * fields.size()
                        + GROUND_BYTES * values.grounds().size()
                        + LINK_BYTES * map.offMeshLinks().size()
                        + Integer.BYTES * map.grid().chunkCount())
                .order(ByteOrder.LITTLE_ENDIAN);
        this.size = head.capacity();
    }

    public static void write(NavMap map, List<NamedFlow> fields, Path file) {
        if (!map.hasWalkableTile()) {
            throw new InputException(Message.of(
                    file + ": Nothing is walkable, so there is no ground to write. Check the level's ",
                    Setting.SCALE,
                    ", the agent's size and the thresholds."));
        }
        NavPackWriter writer = new NavPackWriter(map, fields);
        writer.putHeader();
        writer.putTables();
        writer.putChunks();
        AtomicFile.write(file, writer::writeTo);
    }

    private void putHeader() {
        Vec3 origin = values.origin();
        Agent agent = map.agent();
        head.put(MAGIC)
                .putInt(VERSION)
                .putInt(map.grid().width())
                .putInt(map.grid().depth())
                .putInt(fields.size());
        head.putDouble(origin.x())
                .putDouble(origin.y())
                .putDouble(origin.z())
                .putDouble(map.grid().cell());
        head.putFloat((float) agent.radius()).putFloat((float) agent.height()).putFloat((float) agent.step());
        head.putInt(values.grounds().size()).putInt(map.offMeshLinks().size()).putInt(values.reach());
    }

    private void putTables() {
        for (int field = 0; field < fields.size(); field++) {
            head.putFloat(values.distanceUnit(field))
                    .putInt(store(fields.get(field).name()));
        }
        for (TileValues.Ground ground : values.grounds()) {
            int area = AreaCost.areaIn(ground.marks());
            head.putFloat(ground.cost())
                    .put((byte) area)
                    .put((byte) (area == ground.marks() ? 0 : 1))
                    .putShort((short) 0)
                    .putInt(store(map.area(area).map(AreaCost::name).orElse("")));
        }
        Vec3 origin = values.origin();
        for (OffMeshLink link : map.offMeshLinks()) {
            for (Vec3 end : List.of(link.from().minus(origin), link.to().minus(origin))) {
                head.putFloat((float) end.x()).putFloat((float) end.y()).putFloat((float) end.z());
            }
            head.putFloat((float) (Bounds.around(link.arc()).max().y() - origin.y()))
                    .putFloat((float) link.cost())
                    .put((byte) link.kind().code())
                    .put((byte) (link.oneWay() ? 1 : 0))
                    .putShort((short) 0);
        }
    }

    private void putChunks() {
        Parallel.map(
                        IntStream.range(0, map.grid().chunkCount()).boxed().toList(),
                        index -> new ChunkPacker(map, values, index).pack())
                .forEach(bytes -> head.putInt(bytes.length == 0 ? 0 : store(bytes)));
    }

    private int store(String name) {
        return store((name.replace("\0", "") + "\0").getBytes(StandardCharsets.UTF_8));
    }

    /** Returns where in the file the bytes will be. */
    private int store(byte[] bytes) {
        int offset = pieces.computeIfAbsent(ByteBuffer.wrap(bytes), unused -> (int) size);
        if (offset == size) {
            size += bytes.length;
        }
        if (size > Integer.MAX_VALUE - Integer.BYTES) {
            throw new InputException(Message.of(
                    "A .navpack holds up to 2 GB. Use fewer groups of goals, or a larger ", Setting.CELL, "."));
        }
        return offset;
    }

    private void writeTo(OutputStream file) throws IOException {
        CheckedOutputStream out = new CheckedOutputStream(file, new CRC32());
        Channels.newChannel(out).write(head.flip());
        for (ByteBuffer piece : pieces.keySet()) {
            Channels.newChannel(out).write(piece.duplicate());
        }
        Channels.newChannel(file)
                .write(ByteBuffer.allocate(Integer.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(0, (int) out.getChecksum().getValue()));
    }
}
