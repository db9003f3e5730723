package dev.gipp.navmap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FloorsTest {
    @Test
    void floorsDoNotOverlapAndHoldEveryWalkableTile() {
        for (int seed = 0; seed < 10; seed++) {
            NavMap map = Bakes.map(Bakes.document(RandomLevels.level(new Random(seed), 12, 30)));
            Function<Tile, Integer> floor = tile -> map.floors().of(map.id(tile.x(), tile.z(), tile.rank()));
            assertThat(Bakes.tiles(map).filter(Tile::isWalkable).map(floor).distinct())
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, map.floors().count()).boxed().toList());
            List<String> places = Bakes.tiles(map)
                    .filter(tile -> floor.apply(tile) != Floors.NONE)
                    .map(tile -> tile.x() + " " + tile.z() + " " + floor.apply(tile))
                    .toList();
            assertThat(new HashSet<>(places)).hasSameSizeAs(places);
        }
    }
}
