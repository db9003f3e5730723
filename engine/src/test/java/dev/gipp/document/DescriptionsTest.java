package dev.gipp.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.core.Vec3;
import dev.gipp.document.file.ProjectFile;
import dev.gipp.level.ImportOptions;
import dev.gipp.navmap.Thresholds;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescriptionsTest {
    private static final Project BLANK = Project.of(Path.of("a.glb"), ImportOptions.DEFAULT, BakeSettings.DEFAULT);
    private static final List<Vec3> POINTS =
            List.of(new Vec3(1, 2, 3), new Vec3(5, 2, 3), new Vec3(5, 2, 8), new Vec3(1, 2, 8));

    @TempDir
    Path folder;

    private static <T> List<T> constants(Class<?> owner, Class<T> type) throws IllegalAccessException {
        List<T> found = new ArrayList<>();
        for (Field field : owner.getFields()) {
            if (field.getType().equals(type)) {
                found.add(type.cast(field.get(null)));
            }
        }
        return found;
    }

    private Project savedAndRead(Project project) {
        Path file = folder.resolve("a.gipp");
        ProjectFile.write(project.withLevel(folder.resolve("a.glb")), file);
        return ProjectFile.read(file);
    }

    @Test
    void everyDescriptionIsListed() throws IllegalAccessException {
        assertThat(NumberSetting.ALL).containsExactlyElementsOf(constants(NumberSetting.class, NumberSetting.class));
        assertThat(Markup.ALL.toArray())
                .containsExactly(Stream.concat(
                                constants(Markup.class, MarkupKind.class).stream(),
                                constants(RuleMarkup.class, MarkupKind.class).stream())
                        .toArray());
    }

    @Test
    void everySettingSurvivesTheProjectFile() {
        assertThat(NumberSetting.ALL).allSatisfy(setting -> {
            BakeSettings changed = setting.set(BakeSettings.DEFAULT, 0.75);
            assertThat(setting.get(changed)).isCloseTo(0.75, within(1e-9));
            assertThat(savedAndRead(BLANK.withSettings(changed)).settings())
                    .isEqualTo(changed)
                    .isNotEqualTo(BakeSettings.DEFAULT);
        });
    }

    @Test
    void heightsMayBothMovePastTheOldOnesButNotPastEachOther() {
        BakeSettings low = NumberSetting.MAX_HEIGHT.set(BakeSettings.DEFAULT, 3);
        Map<NumberSetting, Double> values = new LinkedHashMap<>();
        values.put(NumberSetting.MIN_HEIGHT, 5.0);
        assertThatThrownBy(() -> NumberSetting.setAll(low, values)).hasMessageContaining("must not be above");
        values.put(NumberSetting.MAX_HEIGHT, 9.0);
        assertThat(NumberSetting.setAll(low, values).rules().thresholds())
                .isEqualTo(Thresholds.DEFAULT.withHeights(5, 9));
    }

    @Test
    void everyKindOfMarkupSurvivesTheProjectFileAndFollowsANewScale() {
        assertThat(Markup.ALL).allSatisfy(this::assertSurvivesAndFollows);
    }

    private <T> void assertSurvivesAndFollows(MarkupKind<T> kind) {
        T item = kind.create().apply(POINTS);
        for (MarkupField<T> field : kind.fields()) {
            if (field instanceof MarkupField.Quantity<T> number) {
                item = number.setter().apply(item, 3.25);
            } else if (field instanceof MarkupField.Flag<T> flag) {
                item = flag.setter().apply(item, true);
            } else if (field instanceof MarkupField.Words<T> words) {
                item = words.setter().apply(item, "Río");
            }
        }
        Project project = kind.list().added(BLANK, item);
        assertThat(kind.list().in(savedAndRead(project))).containsExactly(item);
        assertThat(kind.pointsOf(project.reimported(ImportOptions.DEFAULT.withScale(2)), 0))
                .isNotEmpty()
                .isEqualTo(kind.points().apply(item).stream()
                        .map(point -> point.times(2))
                        .toList());
    }
}
