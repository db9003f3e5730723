package dev.gipp.export.navmap;

import static java.util.Objects.requireNonNull;

import dev.gipp.core.Compass;
import dev.gipp.core.InputException;
import dev.gipp.core.InputFiles;
import dev.gipp.core.Memory;
import dev.gipp.core.Message;
import dev.gipp.core.Parallel;
import dev.gipp.core.Phrase;
import dev.gipp.core.Setting;
import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Causes;
import dev.gipp.navmap.Grid;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavChunk;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Rect;
import dev.gipp.navmap.Thresholds;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.Moves;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Reads a .navmap, and checks all that later stages take for granted. */
public final class NavMapReader {
    private final Map<String, ByteBuffer> sections;
    private final Grid grid;
    private final ByteBuffer columns;
    private final ByteBuffer tiles;
    private final ByteBuffer causes;
    private final @Nullable ByteBuffer marks;
    private final List<String> names = new ArrayList<>();

    // The run of tiles with one cause that is being read.
    private int runLeft;
    private String runObject = "";
    private float runMeasure;

    /** A chunk's arrays while they are filled. */
    private static final class Draft {
        final NavChunk.Ground ground;
        final byte[] reasons;
        final byte[] links;
        final Causes.Builder causes = new Causes.Builder();
        private final Map<String, Integer> indices = new HashMap<>();

        Draft(int[] first, boolean isMarked) {
            int count = first[Grid.CHUNK_COLUMNS];
            ground = new NavChunk.Ground(
                    NavChunk.keep(first),
                    new float[count],
                    new short[count],
                    new float[count],
                    new byte[isMarked ? count : 0],
                    new char[count],
                    new ArrayList<>());
            reasons = new byte[count];
            links = new byte[Compass.SIDES * count];
        }

        void blame(int tile, float measure, String object) {
            if (measure != 0 || indices.size() == NavChunk.MAX_NAMES) {
                causes.add(tile, measure, Label.of(object));
                return;
            }
            if (indices.putIfAbsent(object, indices.size()) == null) {
                ground.names().add(Label.of(object));
            }
            ground.objects()[tile] = (char) (int) requireNonNull(indices.get(object));
        }

        int tile(int x, int z, int rank) {
            return ground.first()[Grid.inChunk(x, z)] + rank;
        }

        int link(int x, int z, int rank, int side) {
            return Byte.toUnsignedInt(links[Compass.SIDES * tile(x, z, rank) + side]) - 1;
        }
    }

    private NavMapReader(Map<String, ByteBuffer> sections) {
        this.sections = sections;
        ByteBuffer in = section(sections, NavMapFormat.GRID);
        grid = new Grid(readPoint(in), in.getDouble(), in.getInt(), in.getInt(), in.getDouble(), in.getDouble());
        columns = section(sections, NavMapFormat.COLUMNS);
        tiles = section(sections, NavMapFormat.TILES);
        causes = section(sections, NavMapFormat.CAUSES);
        marks = sections.get(NavMapFormat.MARKS);
    }

    public static NavMap read(Path file) {
        return InputFiles.parse(file, NavMapReader::read);
    }

    public static NavMap read(byte[] bytes) {
        try {
            return new NavMapReader(sectionsOf(bytes)).readMap();
        } catch (BufferUnderflowException e) {
            throw damaged("a section ends early");
        }
    }

    private static Map<String, ByteBuffer> sectionsOf(byte[] bytes) {
        if (!InputFiles.startsWith(bytes, NavMapFormat.MAGIC)) {
            throw new InputException(Message.of("This is no .navmap file. ", Phrase.MAKE_NAVMAP));
        }
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(NavMapFormat.MAGIC.length);
        long version = Integer.toUnsignedLong(file.getInt());
        if (version > NavMapFormat.VERSION) {
            throw new InputException("The file has .navmap version " + version
                    + ", and this program reads up to version " + NavMapFormat.VERSION + ". Use a newer GIPP Studio.");
        }
        int end = bytes.length - NavMapFormat.CHECKSUM_BYTES;
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, end);
        require(
                version > 0 && end >= NavMapFormat.HEADER_BYTES && file.getInt(end) == (int) checksum.getValue(),
                "it is cut short or its checksum is wrong");
        Map<String, ByteBuffer> sections = new HashMap<>();
        for (file.limit(end); file.hasRemaining(); ) {
            byte[] tag = new byte[4];
            int length = file.get(tag).getInt();
            require(
                    length >= 0 && (long) length + NavMapFormat.padding(length) <= file.remaining(),
                    "a section ends early");
            sections.put(
                    new String(tag, StandardCharsets.US_ASCII),
                    file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN));
            file.position(file.position() + length + NavMapFormat.padding(length));
        }
        return sections;
    }

    private static ByteBuffer section(Map<String, ByteBuffer> sections, String tag) {
        ByteBuffer section = sections.get(tag);
        if (section == null) {
            throw damaged("it has no " + tag + " section");
        }
        return section;
    }

    private NavMap readMap() {
        ByteBuffer in = section(sections, NavMapFormat.AGENT);
        Agent agent = new Agent(in.getDouble(), in.getDouble(), in.getDouble());
        Thresholds thresholds = new Thresholds(in.getDouble(), in.getDouble(), in.getDouble());
        List<AreaCost> areas = List.of();
        if (marks != null) {
            ByteBuffer named = section(sections, NavMapFormat.AREAS);
            agent = agent.withMoves(Moves.NONE.withCrouch(named.getDouble()));
            areas = MoveSections.readAreas(named);
        }
        readNames();
        require(columns.limit() == grid.columns(), "its columns do not fit its grid");
        long count = IntStream.range(0, grid.columns())
                .mapToLong(i -> Byte.toUnsignedInt(columns.get(i)))
                .sum();
        require(count * NavMapFormat.TILE_BYTES == tiles.limit(), "its tiles do not fit its columns");
        Memory.require(
                5L * grid.columns() + 3L * tiles.limit(),
                "The map",
                () -> Message.of("Bake it with a larger ", Setting.CELL));
        List<Draft> drafts =
                IntStream.range(0, grid.chunkCount()).mapToObj(this::draft).toList();
        for (int z = 0; z < grid.depth(); z++) {
            for (int x = 0; x < grid.width(); x++) {
                Draft draft = drafts.get(grid.chunkOf(x, z));
                for (int rank = 0; rank < ranks(x, z); rank++) {
                    readTile(draft, draft.tile(x, z, rank));
                }
            }
        }
        Parallel.forEach(grid.depth(), z -> checkLinks(drafts, z));
        NavMap map = new NavMap(
                grid,
                agent,
                thresholds,
                drafts.stream()
                        .map(draft ->
                                new NavChunk(draft.ground, draft.reasons, draft.causes.over(Causes.NONE), draft.links))
                        .toList());
        return map.withLinks(readLinks(map)).withAreas(areas);
    }

    private List<OffMeshLink> readLinks(NavMap map) {
        List<OffMeshLink> links = new ArrayList<>();
        for (ByteBuffer in = section(sections, NavMapFormat.LINKS); in.hasRemaining(); ) {
            OffMeshLink link = new OffMeshLink(readPoint(in), readPoint(in), in.getInt() != 0);
            require(
                    link.length() <= LevelObject.MAX_COORDINATE && link.standsOn(map),
                    "an off-mesh link ends off the map");
            ByteBuffer moves = sections.get(NavMapFormat.MOVES);
            links.add(moves == null ? link : MoveSections.readMove(moves, link));
        }
        return links;
    }

    static Vec3 readPoint(ByteBuffer in) {
        return new Vec3(in.getDouble(), in.getDouble(), in.getDouble());
    }

    private void readNames() {
        for (ByteBuffer in = section(sections, NavMapFormat.NAMES); in.hasRemaining(); ) {
            int length = in.getInt();
            require(length >= 0 && length <= in.remaining(), "a name ends early");
            byte[] name = new byte[length];
            in.get(name);
            names.add(new String(name, StandardCharsets.UTF_8));
        }
    }

    private int ranks(int x, int z) {
        return grid.contains(x, z) ? Byte.toUnsignedInt(columns.get(z * grid.width() + x)) : 0;
    }

    private Draft draft(int chunk) {
        Rect area = grid.chunk(chunk);
        int[] first = new int[Grid.CHUNK_COLUMNS + 1];
        for (int i = 0; i < Grid.CHUNK_COLUMNS; i++) {
            first[i + 1] = first[i] + ranks(area.minX() + i % Grid.CHUNK, area.minZ() + i / Grid.CHUNK);
        }
        return new Draft(first, marks != null);
    }

    private void readTile(Draft draft, int tile) {
        float height = tiles.getFloat();
        float cost = tiles.getFloat();
        short normal = tiles.getShort();
        byte reason = tiles.get();
        tiles.position(tiles.position() + 1).get(draft.links, Compass.SIDES * tile, Compass.SIDES);
        require(
                Float.isFinite(height)
                        && normal >= -NavChunk.NORMAL_UNIT
                        && reason >= 0
                        && reason < Reason.NO_SURFACE.code(),
                "a tile has an impossible value");
        require(
                cost >= (reason == Reason.WALKABLE.code() ? 0.01f : 0) && cost <= 1000,
                "a tile has an impossible cost");
        if (runLeft-- == 0) {
            readRun();
        }
        draft.ground.heights()[tile] = height;
        draft.ground.costs()[tile] = cost;
        draft.ground.normals()[tile] = normal;
        draft.reasons[tile] = reason;
        if (marks != null) {
            draft.ground.marks()[tile] = marks.get();
            int area = AreaCost.areaIn(Byte.toUnsignedInt(draft.ground.marks()[tile]));
            require(
                    area == 0 || (area >= AreaCost.FIRST_NAMED && area <= AreaCost.LAST_NAMED),
                    "a tile has an impossible area");
        }
        draft.blame(tile, runMeasure, runObject);
    }

    private void readRun() {
        runLeft = causes.getInt() - 1;
        int name = causes.getInt();
        runMeasure = causes.getFloat();
        require(
                runLeft >= 0 && name >= 0 && name < names.size() && Float.isFinite(runMeasure),
                "a tile has an impossible cause");
        runObject = names.get(name);
    }

    private void checkLinks(List<Draft> drafts, int z) {
        for (int x = 0; x < grid.width(); x++) {
            for (int rank = 0; rank < ranks(x, z); rank++) {
                for (int side = 0; side < Compass.SIDES; side++) {
                    int next = drafts.get(grid.chunkOf(x, z)).link(x, z, rank, side);
                    int nextX = x + Compass.dx(side);
                    int nextZ = z + Compass.dz(side);
                    require(
                            next < 0
                                    || (next < ranks(nextX, nextZ)
                                            && drafts.get(grid.chunkOf(nextX, nextZ))
                                                            .link(nextX, nextZ, next, Compass.opposite(side))
                                                    == rank),
                            "a link has no way back");
                }
            }
        }
    }

    static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw damaged(otherwise);
        }
    }

    private static InputException damaged(String cause) {
        return new InputException("The .navmap is damaged: " + cause + ". Copy or bake it again.");
    }
}
