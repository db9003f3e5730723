package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Numbers;
import dev.gipp.document.Scenario;
import dev.gipp.field.Targets;
import dev.gipp.navmap.OffMeshLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MovesAndRulesJourneyTest extends EditorDriver {
    @BeforeEach
    void openTwoFloorsWithAGap() throws IOException {
        settled();
        Path level = Files.writeString(folder.resolve("gap.obj"), floor("West", 0, 8) + floor("Lake", 9.5, 18));
        open(level);
        awaitLevel(level);
    }

    private List<String> problems() {
        return lookup("#problems .label").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    private List<String> cells() {
        return lookup("#times .table-cell").queryAllAs(Labeled.class).stream()
                .map(Labeled::getText)
                .toList();
    }

    @Test
    void jumpBreaksARuleUntilLinksAreForbidden() {
        clickOn("#toolsMenu");
        clickText("Rule: Must Not Reach");
        drag(onMap(3, 5)).dropTo(onMap(14, 5));
        assertThat(settled().map().offMeshLinks()).isEmpty();

        typeInto("#jump", "2");
        assertThat(settled().map().offMeshLinks()).hasSizeBetween(4, 6);
        await(() -> problems().stream().anyMatch(text -> text != null && text.contains("by 1 jump")));

        clickOn("#toolsMenu");
        clickText("Turn Off a Link");
        OffMeshLink link = settled().map().offMeshLinks().get(0);
        clickOn(onMap(link.from().x(), link.from().z()));
        assertThat(settled().map().offMeshLinks()).isNotEmpty().doesNotContain(link);

        clickOn("#toolsMenu");
        clickText("No Moves");
        drag(onMap(6, 0.1)).dropTo(onMap(11, 9.9));
        assertThat(settled().map().offMeshLinks()).isEmpty();
        await(() -> problems().stream().noneMatch(text -> text != null && text.contains("is broken")));
    }

    @Test
    void tableFollowsTheCostOfAnArea() {
        clickOn("#goalTool").clickOn(onMap(17, 5));
        typeInto("#selectedGroup", "Red");
        clickOn("#agentTool").clickOn(onMap(10, 5));
        Scenario placed = settled().project().scenario();
        assertThat(placed.targets().destinations())
                .map(Targets.Destination::name)
                .containsExactly("Red");
        double seconds =
                placed.agents().get(0).planDistance(placed.targets().points().get(0)) / 1.4;
        clickOn("#timesTab");
        await(() -> cells().contains(Numbers.fixed(seconds, 1)));

        typeInto("#namedAreas", "Water=Lake");
        typeInto("#costOfWater", "3");
        await(() -> cells().contains(Numbers.fixed(3 * seconds, 1)));
    }
}
