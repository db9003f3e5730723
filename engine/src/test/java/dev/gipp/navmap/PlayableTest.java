package dev.gipp.navmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.RandomLevels;
import dev.gipp.core.Compass;
import dev.gipp.core.Lists;
import dev.gipp.core.Vec3;
import dev.gipp.document.Backend;
import dev.gipp.document.Document;
import dev.gipp.document.Stranded;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.paint.MapView;
import dev.gipp.paint.Slice;
import dev.gipp.paint.ViewData;
import dev.gipp.paint.picture.MapPicture;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlayableTest {
    private static final Vec3 ROOM = new Vec3(2, 0, 2);
    private static final Vec3 ROOF = new Vec3(2, 4, 2);
    private static final Vec3 SLAB = new Vec3(-1.5, -1, -1.5);
    private static final Vec3 TABLE = new Vec3(7.5, 0.9, 7.5);

    /** A furnished room, under a roof and over a slab that are both larger than its floor. */
    private static final List<LevelObject> HOUSE = List.of(
            Bakes.object("Floor", mesh -> mesh.floor(0, 0, 10, 10, 0)),
            Bakes.object("Roof", mesh -> mesh.box(-4, 3.8, -4, 14, 4, 14)),
            Bakes.object("Slab", mesh -> mesh.floor(-4, -4, 14, 14, -1)),
            Bakes.object(
                    "Walls",
                    mesh -> mesh.box(-0.2, -1, -0.2, 0, 3.8, 10.2)
                            .box(10, -1, -0.2, 10.2, 3.8, 10.2)
                            .box(0, -1, -0.2, 10, 3.8, 0)
                            .box(0, -1, 10, 10, 3.8, 10.2)),
            Bakes.object("Pillars", mesh -> mesh.box(4, 0, 4, 4.5, 3.8, 4.5).box(4, 0, 8, 4.5, 3.8, 8.5)),
            Bakes.object("Table", mesh -> mesh.box(6.5, 0.8, 6.5, 8.5, 0.9, 8.5)));

    private static final Document PLAIN = Bakes.document(Level.of(HOUSE));

    private static Playable playable(Document document) {
        return Bakes.on(Backend.CPU).bakeOf(document).playable();
    }

    private static List<Vec3> playablePlaces(Document document) {
        return playablePlaces(document, ROOM, ROOF, SLAB, TABLE);
    }

    private static List<Vec3> playablePlaces(Document document, Vec3... places) {
        Playable playable = playable(document);
        return Stream.of(places)
                .filter(point -> playable.has(playable.map().surfaceAt(point).orElseThrow()))
                .toList();
    }

    private static Document marked(Vec3 start) {
        return Bakes.document(Level.of(
                HOUSE, Map.of(), new Level.Notes(ImportOptions.DEFAULT, List.of(start), List.of(), List.of())));
    }

    @Test
    void ownPointsComeBeforeStartMarkersAndThoseBeforeTheShapeOfTheGround() {
        Document startOnRoof = marked(ROOF.plus(new Vec3(0, 1.6, 0)));
        assertThat(playablePlaces(PLAIN)).containsExactly(ROOM);
        assertThat(playablePlaces(startOnRoof)).containsExactly(ROOF);
        assertThat(playablePlaces(startOnRoof.withGoals(List.of(TABLE)).withAgents(List.of(SLAB))))
                .containsExactly(SLAB, TABLE);
        assertThat(playablePlaces(marked(new Vec3(90, 0, 0)).withGoals(List.of(new Vec3(0, 50, 0)))))
                .containsExactly(ROOM);
    }

    @Test
    void oneWayLinkMakesOnlyItsEndPlayable() {
        Document linked = PLAIN.withSettings(PLAIN.settings()
                .withLinks(List.of(new OffMeshLink(ROOM, TABLE, true), new OffMeshLink(ROOF, ROOM, true))));
        assertThat(playablePlaces(linked.withAgents(List.of(ROOM)))).containsExactly(ROOM, TABLE);
    }

    @Test
    void strandedGroundStaysUntilItIsDropped() {
        Function<Stranded, List<Vec3>> walkable = stranded -> {
            NavMap map = Bakes.map(PLAIN.withSettings(PLAIN.settings().withStranded(stranded)));
            return Stream.of(ROOM, ROOF, SLAB, TABLE)
                    .filter(point -> Probe.at(map, point).isWalkable())
                    .toList();
        };
        assertThat(walkable.apply(Stranded.KEPT)).containsExactly(ROOM, ROOF, SLAB, TABLE);
        assertThat(walkable.apply(new Stranded(false, 5))).containsExactly(ROOM, ROOF, SLAB);
        assertThat(walkable.apply(new Stranded(false, 1e6))).containsExactly(ROOM);
        assertThat(walkable.apply(new Stranded(true, 0))).containsExactly(ROOM);
    }

    @Test
    void floorZeroIsTheRoomAndNotTheSlabUnderIt() {
        NavMap map = Bakes.map(PLAIN);
        ToIntFunction<Vec3> floor = point -> map.surfaceAt(point)
                .map(tile -> map.floors().of(map.id(tile.x(), tile.z(), tile.rank())))
                .orElseThrow();
        assertThat(floor.applyAsInt(ROOM)).isZero();
        assertThat(floor.applyAsInt(SLAB)).isGreaterThan(floor.applyAsInt(ROOF));
    }

    @ParameterizedTest
    @EnumSource(names = {"WALKABLE", "REASON", "DISTANCE", "HEIGHT", "ISLANDS", "NAVMESH"})
    void picturesShowTheRoomWithItsRimAndItsTableThroughTheRoof(MapView view) {
        // With the goal on the table, the room is stranded and must show all the same.
        for (Vec3 goal : List.of(ROOM, TABLE)) {
            Slice shown = new MapPicture(
                            Bakes.on(Backend.CPU).viewData(PLAIN.withGoals(List.of(goal)), view),
                            view,
                            Slice.ALL_FLOORS,
                            1000)
                    .slice();
            assertThat(Stream.of(ROOM, new Vec3(0.15, 0, 5), TABLE, new Vec3(12, 4, 12)))
                    .allSatisfy(point -> assertThat(shown.tileAt(point.x(), point.z())
                                    .orElseThrow()
                                    .height())
                            .isCloseTo(point.y(), within(1e-3)));
        }
    }

    @Test
    void strandedGroundIsGreyerThanTheSameGroundWhenItIsPlayable() {
        ToIntFunction<Document> greenness = document -> {
            ViewData data = Bakes.on(Backend.CPU).viewData(document, MapView.WALKABLE);
            Tile roof = data.map().surfaceAt(ROOF).orElseThrow();
            int colour = new MapPicture(data, MapView.WALKABLE, Slice.ALL_FLOORS, 1000)
                    .colour(roof.x(), roof.z(), roof.rank());
            return (colour >> 8 & 0xFF) - (colour >> 16);
        };
        assertThat(greenness.applyAsInt(PLAIN)).isLessThan(greenness.applyAsInt(PLAIN.withGoals(List.of(ROOF))) / 2);
    }

    @Test
    void islandsAreThoseOfAFloodOverTheTiles() {
        for (int seed = 0; seed < 8; seed++) {
            NavMap map = Bakes.map(Bakes.document(RandomLevels.level(new Random(seed), 20, 40)));
            Set<Tile> left =
                    Bakes.tiles(map).filter(Tile::isWalkable).collect(Collectors.toCollection(LinkedHashSet::new));
            int floods = 0;
            for (; !left.isEmpty(); floods++) {
                List<Tile> flood = new ArrayList<>(List.of(left.iterator().next()));
                left.remove(flood.get(0));
                for (int i = 0; i < flood.size(); i++) {
                    Tile tile = flood.get(i);
                    for (int side = 0; side < Compass.SIDES; side++) {
                        int rank = map.link(tile.x(), tile.z(), tile.rank(), side);
                        Optional.ofNullable(
                                        rank < 0
                                                ? null
                                                : map.tile(
                                                        tile.x() + Compass.dx(side), tile.z() + Compass.dz(side), rank))
                                .filter(left::remove)
                                .ifPresent(flood::add);
                    }
                }
                int island = map.islands().of(flood.get(0));
                assertThat(flood)
                        .hasSize(map.islands().get(island).tiles())
                        .allMatch(tile -> map.islands().of(tile) == island)
                        .contains(map.surfaceAt(map.islands().placeOn(island)).orElseThrow());
            }
            assertThat(map.islands().count()).isEqualTo(floods).isGreaterThan(1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -2, -40})
    void backdropUnderALevelIsNotItsPlayableGround(double height) {
        assertThat(playablePlaces(
                        Bakes.document(
                                HOUSE.get(0),
                                HOUSE.get(4),
                                Bakes.object("Plane", mesh -> mesh.floor(-1500, -1500, 1500, 1500, height))),
                        ROOM))
                .containsExactly(ROOM);
    }

    @Test
    void backdropThatALevelStandsOnIsItsPlayableGround() {
        Document village = Bakes.document(
                Bakes.object("Plane", mesh -> mesh.floor(-1500, -1500, 1500, 1500, 0)),
                Bakes.object("Houses", mesh -> mesh.box(-12, 0, -12, -2, 4, -2).box(6, 0, 6, 16, 4, 16)));
        assertThat(playablePlaces(village, ROOM, new Vec3(10, 4, 10))).containsExactly(ROOM);
    }

    @Test
    void emptyHallComesBeforeItsRoofWithAParapet() {
        Document hall = Bakes.document(
                HOUSE.get(0),
                Bakes.object(
                        "Shell",
                        mesh -> mesh.box(0, 3.8, 0, 10, 4, 10)
                                .box(-0.2, 0, -0.2, 0, 5, 10.2)
                                .box(10, 0, -0.2, 10.2, 5, 10.2)
                                .box(0, 0, -0.2, 10, 5, 0)
                                .box(0, 0, 10, 10, 5, 10.2)
                                .box(5, 4, 5, 7, 5, 7)));
        assertThat(playablePlaces(hall, ROOM, ROOF)).containsExactly(ROOM);
    }

    @Test
    void markerThatIsAMeshCountsWhereTheMeshIs() {
        LevelObject pad = Bakes.object("PlayerStart", mesh -> mesh.box(1.5, 4, 1.5, 2.5, 4.1, 2.5));
        assertThat(playablePlaces(
                        Bakes.document(Bakes.cleaned(Lists.plus(HOUSE, pad).toArray(LevelObject[]::new)))))
                .containsExactly(ROOF);
    }
}
