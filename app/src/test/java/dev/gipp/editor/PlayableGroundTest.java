package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.level.LevelObject;
import dev.gipp.navmap.Probe;
import dev.gipp.navmap.Reason;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PlayableGroundTest extends EditorDriver {
    private static String sheet(String name, double from, double to, double height) {
        return "o " + name + "\nv " + from + " " + height + " 0\nv " + from + " " + height + " 10\nv " + to + " "
                + height + " 10\nv " + to + " " + height + " 0\nf -4 -3 -2 -1\n";
    }

    /** A floor, a roof that covers it and juts out to the east, and a helper that its name leaves out. */
    private void openHouse() throws IOException {
        settled();
        Path level = Files.writeString(
                folder.resolve("house.obj"),
                sheet("Floor", 0, 12, 0) + sheet("Roof", 2, 16, 3) + sheet("Guide-noimp", 0, 2, 6));
        open(level);
        awaitLevel(level);
    }

    @Test
    void clickLandsOnTheFloorThatShowsThroughTheRoofAndADragOverTheRoofComesBackToIt() throws IOException {
        openHouse();
        clickOn("#goalTool").clickOn(onMap(6, 5));
        assertThat(project().scenario().targets().points())
                .singleElement()
                .extracting(Vec3::y)
                .isEqualTo(0.0);
        settled();
        drag(onMap(6, 5)).moveTo(onMap(14, 5));
        assertThat(settled().project().scenario().targets().points().get(0).y()).isEqualTo(3);
        dropTo(onMap(8, 5));
        assertThat(project().scenario().targets().points().get(0).y()).isZero();
    }

    @Test
    void agentThatCannotReachTheRoofShowsHowNearItGets() throws IOException {
        openHouse();
        clickOn("#goalTool").clickOn(onMap(14, 5));
        settled();
        clickOn("#agentTool").clickOn(onMap(1, 5));
        assertThat(settled().shortfalls().ofAgent(0)).hasValueSatisfying(approach -> {
            assertThat(approach.end().x()).isBetween(11.5, 11.8);
            assertThat(approach.barrier()).isEqualTo("a climb of 3.00 m (Roof)");
        });
    }

    @Test
    void oneClickDropsTheRoofAndOneBakesWhatWasLeftOut() throws IOException {
        openHouse();
        clickOn("#dropsStranded");
        assertThat(Probe.at(settled().map(), new Vec3(14, 3, 5)).reason()).isEqualTo(Reason.UNREACHABLE);
        clickText("Bake it");
        assertThat(settled().depiction().objects()).map(LevelObject::name).contains("Guide-noimp");
    }
}
