package dev.gipp.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.core.Vec3;
import dev.gipp.editor.state.Preferences;
import dev.gipp.editor.view.ViewArea;
import dev.gipp.gl.GlContext;
import dev.gipp.gl.GlException;
import dev.gipp.gl.GlVersion;
import dev.gipp.gl.NativeContext;
import dev.gipp.paint.MapView;
import dev.gipp.render.SceneRenderer;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class ViewsTest extends EditorDriver {
    private Point2D inScene(Vec3 point) {
        settled();
        await(() -> window.views().scene().isCurrent());
        return onScreen(window.views().scene(), point);
    }

    @Test
    void sceneOrbitsCutsPlacesAndDragsWithTheSameSelectionAsTheMap() {
        settled();
        clickOn("#showScene");
        Vec3 underTheBridge = new Vec3(2.5, 0, -6);
        Point2D before = inScene(underTheBridge);
        drag(before, MouseButton.MIDDLE).dropBy(60, 120);
        assertThat(inScene(underTheBridge).distance(before)).isGreaterThan(5);
        clickOn(inScene(new Vec3(2.5, 4.5, -6)));
        assertThat(lookup("#selectionTitle").queryLabeled().getText()).isEqualTo("Bridge");

        drag("#section .thumb").dropBy(0, 65);
        clickOn("#goalTool").clickOn(inScene(underTheBridge));
        assertThat(project()
                        .scenario()
                        .targets()
                        .points()
                        .get(1)
                        .minus(underTheBridge)
                        .length())
                .isLessThan(0.3);
        drag(inScene(underTheBridge)).dropTo(inScene(new Vec3(0, 0, 5)));
        assertThat(project()
                        .scenario()
                        .targets()
                        .points()
                        .get(1)
                        .minus(new Vec3(0, 0, 5))
                        .length())
                .isLessThan(0.3);
        clickOn("#showBoth");
        shortcut(KeyCode.F);
        assertThat(onMap(0, 5).distance(point("#map").query())).isLessThan(12);
        assertThat(inScene(new Vec3(0, 0, 5)).distance(point("#scene").query())).isLessThan(30);
    }

    @Test
    void sceneIsDrawnAgainAfterTheDriverWasReset() {
        List<ResettableContext> contexts = new CopyOnWriteArrayList<>();
        renderers = () -> SceneRenderer.in(GlContext.open(GlVersion.DRAWING, version -> {
            ResettableContext context =
                    new ResettableContext(NativeContext.open(version), new AtomicBoolean(), Duration.ZERO);
            contexts.add(context);
            return context;
        }));
        settled();
        clickOn("#showScene");
        Point2D before = inScene(new Vec3(2.5, 0, -6));
        contexts.get(0).reset().set(true);
        drag(before, MouseButton.MIDDLE).dropBy(60, 120);
        assertThat(inScene(new Vec3(2.5, 0, -6)).distance(before)).isGreaterThan(5);
        assertThat(contexts).hasSize(2);
        assertThat(lookup("#absence").queryLabeled().getText()).isEmpty();
    }

    @Test
    void slowDriverDrawsAMovingCameraCoarselyAndARestingOneSmoothly() {
        renderers = () -> SceneRenderer.in(GlContext.open(
                GlVersion.DRAWING,
                version -> new ResettableContext(
                        NativeContext.open(version), new AtomicBoolean(), Duration.ofMillis(80))));
        settled();
        clickOn("#showScene");
        Point2D start = inScene(Vec3.ZERO);
        List<Double> densities = new CopyOnWriteArrayList<>();
        ObservableValue<Double> density = window.views().scene().density();
        interact(() -> density.addListener((unused, before, after) -> densities.add(after)));
        moveTo(start).press(MouseButton.MIDDLE);
        for (int move = 0; move < 5; move++) {
            moveBy(10, 0);
            inScene(Vec3.ZERO);
        }
        release(MouseButton.MIDDLE);
        await(() -> density.getValue() == 2);
        assertThat(densities).anyMatch(drawn -> drawn < 0.7);
    }

    @Test
    void withoutOpenGlTheSceneSaysWhyAndTheMapGoesOn() {
        renderers = () -> {
            throw new GlException("no OpenGL 3.3 context can be made (no driver)");
        };
        settled();
        clickOn("#showBoth");
        await(() -> lookup("#absence").queryLabeled().getText().contains("no driver"));
        clickOn("#agentTool").clickOn(onMap(8, -6));
        choose("#floors", "Floor 0");
        settled();
        clickOn("#goalTool").clickOn(onMap(2.5, -6));
        assertThat(project().scenario().agents().get(5).y()).isEqualTo(4.5);
        assertThat(project().scenario().targets().points().get(1).y()).isZero();
    }

    @Test
    void everyViewHasItsDataAndTheScrubberReplaysTheLayers() {
        settled();
        clickOn("#agentTool").clickOn(onMap(4, 20));
        typeInto("#selectedGroup", "Red");
        clickOn("#goalTool").clickOn(onMap(20, -18));
        typeInto("#selectedGroup", "Red");
        for (MapView view : EnumSet.complementOf(EnumSet.of(MapView.TRAFFIC))) {
            interact(() -> editor.viewing().view().set(view));
            assertThat(settled().picture().legend().title())
                    .doesNotContain("needs")
                    .isEqualTo(lookup(".legend-title").queryLabeled().getText());
        }
        choose("#views", "HALOS layers");
        settled();
        Color reached = colourAt(-20, 20);
        drag("#layers .thumb").dropTo(along("#layers", 0));
        assertThat(settled().request().layerLimit()).isZero();
        assertThat(colourAt(-20, 20)).isNotEqualTo(reached);
    }

    @Test
    void panAndZoomKeepThePlaceUnderThePointer() {
        settled();
        Point2D target = onMap(10, 10).subtract(150, 100);
        double metre = onMap(0, 0).distance(onMap(1, 0));
        drag(onMap(10, 10), MouseButton.MIDDLE).dropTo(target).scroll(3, VerticalDirection.UP);
        assertThat(onMap(0, 0).distance(onMap(1, 0))).isGreaterThan(metre);
        assertThat(onMap(10, 10).distance(target)).isLessThan(4);
    }

    @Test
    void inASmallWindowNoTextIsCutAndEveryControlHasAName() {
        settled();
        clickOn("#volumeTool").drag(onMap(-26, -18)).dropTo(onMap(-24, -12));
        scrollAndClick("#bounded");
        choose("#views", "HALOS layers");
        settled();
        List<Control> controls = onFx(() -> lookup(
                        (Node node) -> node instanceof Control && !(node instanceof ScrollBar) && isShown(node))
                .queryAllAs(Control.class)
                .stream()
                .toList());
        assertThat(controls).hasSizeGreaterThan(100);
        for (Control control : controls) {
            if (control instanceof Labeled label && label.lookup(".text") instanceof javafx.scene.text.Text drawn) {
                assertThat(drawn.getText()).as(label.toString()).doesNotEndWith("...");
            }
            if (control instanceof ButtonBase
                    || control instanceof Slider
                    || control instanceof TextField
                    || control instanceof ComboBox) {
                assertThat(
                                control instanceof Labeled label && control.getAccessibleText() == null
                                        ? label.getText()
                                        : control.getAccessibleText())
                        .as(control.toString())
                        .isNotBlank();
                assertThat(control.localToScene(control.getLayoutBounds()).getMaxX())
                        .isLessThanOrEqualTo(1280);
            }
        }
    }

    @Test
    void themeViewsAndPanelsAreRemembered() {
        settled();
        choose("#viewMenu", "Li_ght");
        clickOn("#showBoth");
        Region outliner = lookup("#left").query();
        drag(onFx(() -> outliner.localToScreen(outliner.getWidth() + 1, 200))).dropBy(60, 0);
        double width = outliner.getWidth();
        interact(() -> {
            window.close();
            openWindow(new Preferences(folder.resolve("settings")));
        });
        settled();
        assertThat(Application.getUserAgentStylesheet()).contains("light");
        assertThat(window.views().layout().get()).isEqualTo(ViewArea.Layout.BOTH);
        assertThat(lookup("#left").<Region>query().getWidth())
                .isGreaterThan(280)
                .isCloseTo(width, within(2.0));
    }
}
