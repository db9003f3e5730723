package dev.gipp.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecastAgreementTest {
    private static RecastPeer recast;

    @BeforeAll
    static void compile() throws IOException {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "./test installs Recast on Linux only");
        recast = new RecastPeer();
    }

    @AfterAll
    static void cleanUp() throws IOException {
        if (recast != null) {
            recast.close();
        }
    }

    private static void assertAgreement(Level level) throws IOException {
        RecastAgreement.Result result = RecastAgreement.compare(recast, level);
        assertThat(result.strays()).isEmpty();
        assertThat(result.connected()).isEqualTo(result.pairs()).isGreaterThan(100_000);
    }

    @Test
    void whatRecastConnectsInTheCastleWeConnect() throws IOException {
        assertAgreement(LevelImporter.read(Path.of("../samples/castle.glb"), ImportOptions.DEFAULT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dive_deathmatch/level.glb",
                "godot_zdm2/zdm2.glb",
                "recast_nav_test/nav_test.obj",
                "recast4j_house/house.obj",
                "threepathfinding_tower/tower-big.glb"
            })
    void whatRecastConnectsOnRealLevelsWeConnect(String file) throws IOException {
        String data = System.getenv("GIPP_TEST_DATA");
        assumeTrue(data != null, "GIPP_TEST_DATA is not set");
        assertAgreement(SharedLevels.read(Path.of(data), file));
    }
}
