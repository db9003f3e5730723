package dev.gipp.export.navmap;

import dev.gipp.core.Compass;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.IntList;
import dev.gipp.core.Message;
import dev.gipp.core.Numbers;
import dev.gipp.core.Setting;
import dev.gipp.export.AtomicFile;
import dev.gipp.field.Field;
import dev.gipp.field.Flow;
import dev.gipp.field.Heading;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a .navmap. The same map and field always give the same bytes. */
public final class NavMapWriter {
    private final NavMap map;
    private final Grid grid;
    private final CheckedOutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
    private final Map<String, Integer> names = new LinkedHashMap<>();

    /** Three words for each run of tiles with one cause: their number, the name's index and the measure's bits. */
    private final IntList causes = new IntList();

    private long written;

    private NavMapWriter(NavMap map, OutputStream out) {
        this.map = map;
        this.grid = map.grid();
        this.out = new CheckedOutputStream(out, new CRC32());
    }

    /** Adds the distances and directions of a field that was solved on this map, if there is one. */
    public static void write(NavMap map, @Nullable Field field, Path file) {
        Flow flow = field == null ? null : Flow.of(map, field);
        AtomicFile.write(file, out -> new NavMapWriter(map, out).writeAll(flow));
    }

    public static void write(NavMap map, OutputStream out) throws IOException {
        new NavMapWriter(map, out).writeAll(null);
    }

    private void writeAll(@Nullable Flow flow) throws IOException {
        buffer.put(NavMapFormat.MAGIC).putInt(NavMapFormat.VERSION);
        writeSettings();
        writeColumns();
        writeTiles();
        writeLinks();
        writeNames();
        begin(NavMapFormat.CAUSES, (long) Integer.BYTES * causes.size());
        for (int i = 0; i < causes.size(); i++) {
            room(Integer.BYTES).putInt(causes.get(i));
        }
        if (!map.areas().isEmpty()) {
            writeSection(NavMapFormat.AREAS, MoveSections.areasOf(map));
            writeMarks();
        }
        if (MoveSections.needsMoves(map)) {
            writeSection(NavMapFormat.MOVES, MoveSections.movesOf(map));
        }
        if (flow != null) {
            writeFlow(flow);
        }
        flush();
        buffer.putInt((int) out.getChecksum().getValue());
        flush();
    }

    private void writeSettings() throws IOException {
        begin(NavMapFormat.GRID, NavMapFormat.GRID_BYTES);
        putDoubles(grid.origin().x(), grid.origin().y(), grid.origin().z(), grid.cell());
        buffer.putInt(grid.width()).putInt(grid.depth());
        putDoubles(grid.bottom(), grid.top());
        begin(NavMapFormat.AGENT, NavMapFormat.AGENT_BYTES);
        putDoubles(map.agent().radius(), map.agent().height(), map.agent().step());
        putDoubles(
                map.thresholds().minHeight(),
                map.thresholds().maxHeight(),
                map.thresholds().minNormal());
    }

    private void putDoubles(double... values) {
        Arrays.stream(values).forEach(buffer::putDouble);
    }

    private void writeColumns() throws IOException {
        begin(NavMapFormat.COLUMNS, grid.columns());
        for (int column = 0; column < grid.columns(); column++) {
            room(1).put((byte) map.ranks(column % grid.width(), column / grid.width()));
        }
        room(3).put(new byte[NavMapFormat.padding(grid.columns())]);
    }

    private void writeTiles() throws IOException {
        begin(NavMapFormat.TILES, (long) NavMapFormat.TILE_BYTES * map.tileCount());
        for (int z = 0; z < grid.depth(); z++) {
            for (int x = 0; x < grid.width(); x++) {
                NavChunk chunk = map.chunkAt(x, z);
                for (int rank = 0, tile = chunk.first(x, z); tile < chunk.end(x, z); rank++, tile++) {
                    room(NavMapFormat.TILE_BYTES).putFloat(chunk.height(tile)).putFloat(chunk.cost(tile));
                    buffer.putShort(chunk.normal(tile))
                            .put(chunk.reason(tile).code())
                            .put((byte) 0);
                    for (int side = 0; side < Compass.SIDES; side++) {
                        buffer.put((byte) (map.link(x, z, rank, side) + 1));
                    }
                    addCause(
                            names.computeIfAbsent(chunk.label(tile).object(), unused -> names.size()),
                            Float.floatToIntBits(chunk.measure(tile)));
                }
            }
        }
    }

    private void writeLinks() throws IOException {
        begin(
                NavMapFormat.LINKS,
                (long) NavMapFormat.LINK_BYTES * map.offMeshLinks().size());
        for (OffMeshLink link : map.offMeshLinks()) {
            room(NavMapFormat.LINK_BYTES);
            putDoubles(
                    link.from().x(),
                    link.from().y(),
                    link.from().z(),
                    link.to().x(),
                    link.to().y(),
                    link.to().z());
            buffer.putInt(link.oneWay() ? 1 : 0);
        }
    }

    private void writeSection(String tag, byte[] content) throws IOException {
        begin(tag, content.length);
        for (byte value : content) {
            room(1).put(value);
        }
        room(3).put(new byte[NavMapFormat.padding(content.length)]);
    }

    private void writeMarks() throws IOException {
        byte[] marks = new byte[map.tileCount()];
        int tile = 0;
        for (int z = 0; z < grid.depth(); z++) {
            for (int x = 0; x < grid.width(); x++) {
                for (int rank = 0; rank < map.ranks(x, z); rank++) {
                    marks[tile++] = (byte) map.marks(x, z, rank);
                }
            }
        }
        writeSection(NavMapFormat.MARKS, marks);
    }

    private void writeFlow(Flow flow) throws IOException {
        writePerTile(NavMapFormat.DISTANCES, Float.BYTES, tile -> buffer.putFloat((float) flow.distance(tile)));
        writePerTile(NavMapFormat.FLOW, NavMapFormat.FLOW_BYTES, tile -> {
            Flow.Move move = flow.move(tile);
            buffer.putInt(move.code());
            if (move.takesLink()) {
                buffer.putInt(flow.link(tile));
            } else {
                Heading heading = flow.heading(tile);
                buffer.putShort(heading.x()).putShort(heading.z());
            }
        });
    }

    /** Writes a section in the order of the tiles, each of which is given to the entry by its {@link NavMap#id}. */
    private void writePerTile(String tag, int entryBytes, IntConsumer entry) throws IOException {
        begin(tag, (long) entryBytes * map.tileCount());
        for (int z = 0; z < grid.depth(); z++) {
            for (int x = 0; x < grid.width(); x++) {
                for (int rank = 0; rank < map.ranks(x, z); rank++) {
                    room(entryBytes);
                    entry.accept(map.id(x, z, rank));
                }
            }
        }
    }

    private void addCause(int name, int measure) {
        int last = causes.size() - 3;
        if (last >= 0 && causes.get(last + 1) == name && causes.get(last + 2) == measure) {
            causes.set(last, causes.get(last) + 1);
        } else {
            causes.add(1);
            causes.add(name);
            causes.add(measure);
        }
    }

    private void writeNames() throws IOException {
        List<byte[]> encoded = names.keySet().stream()
                .map(name -> name.getBytes(StandardCharsets.UTF_8))
                .toList();
        long length =
                encoded.stream().mapToLong(name -> Integer.BYTES + name.length).sum();
        begin(NavMapFormat.NAMES, length);
        for (byte[] name : encoded) {
            room(Integer.BYTES).putInt(name.length);
            for (byte character : name) {
                room(1).put(character);
            }
        }
        room(3).put(new byte[NavMapFormat.padding(length)]);
    }

    private void begin(String tag, long length) throws IOException {
        if (written + buffer.capacity() + length > InputFiles.MAX_BYTES) {
            throw new InputException(Message.of(
                    "The .navmap would be larger than " + Numbers.grouped(InputFiles.MAX_BYTES)
                            + " bytes, and could not be opened again. Use a larger ",
                    Setting.CELL,
                    " or smaller ",
                    Setting.BOUNDS,
                    "."));
        }
        room(NavMapFormat.SECTION_HEADER_BYTES)
                .put(tag.getBytes(StandardCharsets.US_ASCII))
                .putInt((int) length);
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (buffer.remaining() < bytes) {
            flush();
        }
        return buffer;
    }

    private void flush() throws IOException {
        out.write(buffer.array(), 0, buffer.position());
        written += buffer.position();
        buffer.clear();
    }
}
