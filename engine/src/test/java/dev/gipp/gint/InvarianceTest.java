package dev.gipp.gint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.TestData;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.MeshBuilder;
import dev.gipp.level.Transform;
import dev.gipp.navmap.NavMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must leave no trace in a map. */
class InvarianceTest {
    private static final Level LEVEL = RandomLevels.level(new Random(5), 16, 25);

    private static List<String> fingerprint(Backend backend, Level level, double lift, double lowest) {
        return Bakes.tiles(Bakes.on(backend).update(Bakes.document(level)).map())
                .filter(tile -> tile.height() > lowest)
                .map(tile -> tile.x() + " " + tile.z() + " " + Math.round(100 * (tile.height() - lift) + 0.123) + " "
                        + tile.reason())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void aHundredKilometresFromTheOriginChangeNothing(Backend backend) {
        Transform far = Transform.translation(new Vec3(100_000.37, 100_352, -100_000.71));
        Level moved = Level.of(
                LEVEL.objects().stream().map(object -> object.moved(far)).toList());
        assertThat(fingerprint(backend, moved, 100_352, 0)).isEqualTo(fingerprint(backend, LEVEL, 0, -1));
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void strayTriangleFarBelowChangesNothingAbove(Backend backend) {
        LevelObject stray = Bakes.object(
                "Stray", mesh -> mesh.face(new Vec3(5, -2000, 5), new Vec3(5, -2000, 9), new Vec3(9, -2000, 5)));
        List<LevelObject> objects = new ArrayList<>(LEVEL.objects());
        objects.set(0, Props.joined("Floor", any -> true, stray, objects.get(0)));
        assertThat(fingerprint(backend, Level.of(objects), 0, -1)).isEqualTo(fingerprint(backend, LEVEL, 0, -1));
    }

    @ParameterizedTest
    @EnumSource(names = {"CPU", "GL"})
    void orderOfTrianglesAndObjectsChangesNothing(Backend backend) {
        Random random = new Random(9);
        List<LevelObject> shuffled = new ArrayList<>();
        for (LevelObject object : LEVEL.objects()) {
            List<List<Vec3>> triangles = new ArrayList<>(Props.triangles(object));
            Collections.shuffle(triangles, random);
            MeshBuilder mesh = new MeshBuilder("Plain");
            triangles.forEach(corners -> mesh.face(corners.toArray(Vec3[]::new)));
            shuffled.add(object.withMesh(mesh.build()));
        }
        byte[] original =
                Bakes.bytes(Bakes.on(backend).update(Bakes.document(LEVEL)).map());
        assertThat(Bakes.bytes(Bakes.on(backend)
                        .update(Bakes.document(Level.of(shuffled)))
                        .map()))
                .isEqualTo(original);
        Collections.shuffle(shuffled, random);
        assertThat(fingerprint(backend, Level.of(shuffled), 0, -1)).isEqualTo(fingerprint(backend, LEVEL, 0, -1));
    }

    @Test
    void backEndsAgreeOnRandomLevels() {
        for (int seed = 0; seed < 10; seed++) {
            assertAgreement(Bakes.document(RandomLevels.level(new Random(seed), 20, 30)));
        }
    }

    @Test
    void backEndsAgreeWhenFragmentsOverflowTheDevicesBuffer() {
        Document storeys = Bakes.document(Bakes.object("Storeys", mesh -> {
            IntStream.range(0, 5).forEach(storey -> mesh.floor(0, 0, 103, 100, 0.05 * storey));
            return mesh;
        }));
        assertAgreement(storeys);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "recast_nav_test/nav_test.obj",
                "dive_deathmatch/level.glb",
                "godot_zdm2/zdm2.glb",
                "fbx_brackeys_navmesh/Level.fbx",
                "dream_apartment/dream-apartment.glb"
            })
    void backEndsAgreeOnRealLevels(String file) {
        assertAgreement(TestData.document("levels/" + file));
    }

    /** The same tiles are walkable, to 0.1%; a real GPU's division may round differently. */
    private static void assertAgreement(Document document) {
        NavMap cpu = Bakes.on(Backend.CPU).update(document).map();
        NavMap gl = Bakes.on(Backend.GL).update(document).map();
        assertThat(cpu.walkableTiles()).isPositive();
        assertThat(missingFrom(gl, cpu) + missingFrom(cpu, gl)).isLessThanOrEqualTo(cpu.walkableTiles() / 1000);
    }

    private static long missingFrom(NavMap map, NavMap reference) {
        return Bakes.tiles(reference)
                .filter(tile -> tile.isWalkable()
                        && map.surfaceAt(reference.centre(tile))
                                .filter(other -> other.isWalkable() && Math.abs(other.height() - tile.height()) < 0.001)
                                .isEmpty())
                .count();
    }
}
