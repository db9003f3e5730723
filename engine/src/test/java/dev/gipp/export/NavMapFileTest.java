package dev.gipp.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.Bakes;
import dev.gipp.Mutations;
import dev.gipp.RandomLevels;
import dev.gipp.core.Bounds;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Solver;
import dev.gipp.export.navmap.NavMapReader;
import dev.gipp.export.navmap.NavMapWriter;
import dev.gipp.gint.classify.CostRule;
import dev.gipp.gint.classify.Glob;
import dev.gipp.gint.classify.Volume;
import dev.gipp.gint.raster.Resolution;
import dev.gipp.graph.WalkGraph;
import dev.gipp.navmap.Agent;
import dev.gipp.navmap.Label;
import dev.gipp.navmap.NavMap;
import dev.gipp.navmap.OffMeshLink;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import dev.gipp.navmap.Tile;
import dev.gipp.navmap.travel.AreaCost;
import dev.gipp.navmap.travel.Moves;
import dev.gipp.pipeline.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class NavMapFileTest {
    private static final Document LEVEL = Bakes.document(RandomLevels.level(new Random(4), 9, 8))
            .withRules(rules -> rules.withVolumes(
                            List.of(Volume.box("Болото", new Bounds(Vec3.ZERO, new Vec3(2, 0, 2)), 0)))
                    .withCosts(List.of(new CostRule(new Glob("Floor"), 2.5))));

    @TempDir
    Path folder;

    static byte[] resealed(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - 4);
        return ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(bytes.length - 4, (int) checksum.getValue())
                .array();
    }

    /** The {@link Yard} at 0.5 m with a HALOS field. It stands for the files that games ship, so it is never baked again. */
    static byte[] versionOne() throws IOException {
        try (InputStream in = NavMapFileTest.class.getResourceAsStream("yard-v1.navmap")) {
            return in.readAllBytes();
        }
    }

    /** Four tiles: the start of a link, a wall, the link's end, and the goal. */
    static Outcome linkedRow() {
        Document row = Bakes.gridMap(".@..");
        OffMeshLink link = new OffMeshLink(new Vec3(0.5, 0, 0.5), new Vec3(2.5, 0, 0.5), true);
        return Bakes.on(Backend.CPU)
                .update(row.withSettings(row.settings().withLinks(List.of(link)))
                        .withGoals(List.of(new Vec3(3.5, 0, 0.5))));
    }

    private byte[] bytesWithField(Outcome outcome) throws IOException {
        NavMapWriter.write(outcome.map(), outcome.field(), folder.resolve("field.navmap"));
        return Files.readAllBytes(folder.resolve("field.navmap"));
    }

    @Test
    void versionOneFileOpensForGood() throws IOException {
        NavMap map = NavMapReader.read(versionOne());
        assertThat(map.grid().cell()).isEqualTo(0.5);
        assertThat(map.agent()).isEqualTo(new Agent(0.3, 1.8, 0.4));
        assertThat(map.surfaceAt(Yard.OVER_THE_GOAL).orElseThrow())
                .extracting("height", "reason", "object")
                .containsExactly(3.0, Reason.WALKABLE, "Deck");
        assertThat(map.surfaceAt(Yard.GOAL).orElseThrow())
                .extracting("height", "rank", "object")
                .containsExactly(0.0, 1, "../Ground");
        assertThat(map.offMeshLinks())
                .containsExactly(
                        new OffMeshLink(new Vec3(14.2, 4, 1.2), new Vec3(11.2, 3, 1.2), true),
                        new OffMeshLink(new Vec3(11.2, 3, 6.2), new Vec3(14.2, 1, 6.2), false));
    }

    @Test
    void fieldFollowsTheMapAsTheFormatPageSays() throws IOException {
        Outcome row = linkedRow();
        byte[] plain = Bakes.bytes(row.map());
        ByteBuffer expected = ByteBuffer.allocate(plain.length + 24 + 40).order(ByteOrder.LITTLE_ENDIAN);
        expected.put(plain, 0, plain.length - 4);
        expected.put("DIST".getBytes(StandardCharsets.US_ASCII)).putInt(16);
        expected.putFloat(3).putFloat(Float.POSITIVE_INFINITY).putFloat(1).putFloat(0);
        expected.put("FLOW".getBytes(StandardCharsets.US_ASCII)).putInt(32);
        expected.asIntBuffer().put(new int[] {3, 0, 0, 0, 2, 32767, 1, 0});
        assertThat(bytesWithField(row)).isEqualTo(resealed(expected.array()));
    }

    @Test
    void sameInputGivesTheSameField() throws IOException {
        for (Solver solver : List.of(Solver.HALOS, Solver.OPM)) {
            assertThat(bytesWithField(Yard.solved(solver, 0.25))).isEqualTo(bytesWithField(Yard.solved(solver, 0.25)));
        }
    }

    @Test
    void mapComesBackWhole() {
        NavMap map = Bakes.map(LEVEL);
        NavMapWriter.write(map, null, folder.resolve("new/folder/a.navmap"));
        NavMap read = NavMapReader.read(folder.resolve("new/folder/a.navmap"));
        assertThat(Bakes.tiles(read).toList())
                .isEqualTo(Bakes.tiles(map).map(NavMapFileTest::withoutMaterial).toList());
        assertThat(List.of(
                        read.grid(),
                        read.agent(),
                        read.thresholds(),
                        read.floors().count()))
                .isEqualTo(List.of(
                        map.grid(), map.agent(), map.thresholds(), map.floors().count()));
        assertThat(Bakes.bytes(read)).isEqualTo(Bakes.bytes(map));
    }

    @Test
    void anInterruptCancelsWritingAndIsNoFaultOfTheFile() {
        NavMap map = Bakes.map(Bakes.gridMap(".."));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> NavMapWriter.write(map, null, folder.resolve("a.navmap")))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void bytesAreWhereTheFormatPageSays() {
        ByteBuffer file =
                ByteBuffer.wrap(Bakes.bytes(Bakes.map(Bakes.gridMap("..@")))).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(new String(file.array(), 0, 16, StandardCharsets.US_ASCII)).isEqualTo("GIPPNAV\u001a\1\0\0\0GRID");
        assertThat(List.of(file.getInt(16), file.getDouble(44), file.getInt(52), file.getInt(56)))
                .isEqualTo(List.of(56, 1.0, 3, 1));
        assertThat(new String(file.array(), 132, 20, StandardCharsets.US_ASCII))
                .isEqualTo("COLS\3\0\0\0\1\1\1\0TILE0\0\0\0");
        byte[] middleTile = Arrays.copyOfRange(file.array(), 168, 184);
        assertThat(middleTile).containsExactly(0, 0, 0, 0, 0, 0, 0x80, 0x3F, 0xFF, 0x7F, 0, 0, 0, 0, 1, 0);
        assertThat(resealed(file.array().clone())).isEqualTo(file.array());
    }

    @Test
    void everyCutAndEveryFlippedBitIsNoticed() {
        byte[] bytes = Bakes.bytes(Bakes.map(Bakes.gridMap(".@", "..")));
        for (int i = 0; i < bytes.length; i++) {
            byte[] cut = Arrays.copyOf(bytes, i);
            byte[] flipped = bytes.clone();
            flipped[i] ^= (byte) (1 << (i % 8));
            assertThatThrownBy(() -> NavMapReader.read(cut)).isInstanceOf(InputException.class);
            assertThatThrownBy(() -> NavMapReader.read(flipped)).isInstanceOf(InputException.class);
        }
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nonsenseUnderAValidChecksumIsRefusedOrHarmless() {
        Outcome row = linkedRow();
        for (byte[] good : List.of(
                Bakes.bytes(Bakes.map(Bakes.gridMap(".@.", "..."))),
                Bakes.bytes(row.map()),
                Bakes.bytes(Bakes.map(withMovesAndAreas())))) {
            Mutations.ofBinary(good, bytes -> {
                NavMap map = NavMapReader.read(bytes.length < 4 ? bytes : resealed(bytes));
                assertThat(new WalkGraph(map).size()).isEqualTo(map.walkableTiles());
                assertThat(Bakes.tiles(map)
                                .map(tile -> Probe.of(map, tile).message().toString()))
                        .doesNotContain("");
            });
        }
    }

    @Test
    void newerVersionIsRefusedAndAnUnknownSectionSkipped() {
        byte[] bytes = Bakes.bytes(Bakes.map(Bakes.gridMap("..")));
        byte[] extended = ByteBuffer.allocate(bytes.length + 12)
                .put(bytes, 0, bytes.length - 4)
                .put("XTRA\1\0\0\0?\0\0\0".getBytes(StandardCharsets.US_ASCII))
                .array();
        assertThat(NavMapReader.read(resealed(extended)).walkableTiles()).isEqualTo(2);
        bytes[8] = 99;
        assertThatThrownBy(() -> NavMapReader.read(bytes)).hasMessageContainingAll("version 99", "newer");
    }

    @Test
    void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.navmap"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("a.navmap", "No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.navmap");
    }

    /** The format names objects only. */
    private static Tile withoutMaterial(Tile tile) {
        return new Tile(
                tile.x(),
                tile.z(),
                tile.rank(),
                tile.height(),
                tile.normal(),
                tile.cost(),
                tile.reason(),
                tile.measure(),
                Label.of(tile.object()));
    }

    /** Two platforms with a gap between them. The second is water, and half of it lies under a low roof. */
    static Document withMovesAndAreas() {
        Document plain = Bakes.document(
                Bakes.object("Bank", mesh -> mesh.floor(0, 0, 2, 2, 0)),
                Bakes.object("Lake", mesh -> mesh.floor(3, 0, 7, 2, 0)),
                Bakes.object("Roof", mesh -> mesh.box(5.5, 1.2, 0, 7, 1.4, 2)));
        return Bakes.moving(
                        plain.withSettings(plain.settings().withResolution(new Resolution.Cell(0.5))),
                        new Moves(2, 0, 0, 1))
                .withRules(rules -> rules.withMember("Вода", new Glob("Lake")));
    }

    @Test
    void movesAndAreasComeBackWhole() {
        NavMap map = Bakes.map(withMovesAndAreas());
        NavMap read = NavMapReader.read(Bakes.bytes(map));
        assertThat(read.offMeshLinks()).isNotEmpty().isEqualTo(map.offMeshLinks());
        assertThat(read.areas()).map(AreaCost::name).contains("Вода", "crouch", "jump");
        assertThat(Bakes.tiles(read).map(tile -> read.marks(tile.x(), tile.z(), tile.rank())))
                .contains(0, AreaCost.FIRST_NAMED, AreaCost.FIRST_NAMED | AreaCost.CROUCHED);
        assertThat(Bakes.bytes(read)).isEqualTo(Bakes.bytes(map));
    }
}
