package dev.gipp.level.blender;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.gipp.Bakes;
import dev.gipp.Programs;
import dev.gipp.core.InputException;
import dev.gipp.core.Vec3;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.LevelObject;
import dev.gipp.level.importer.LevelImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "./test installs Blender on Linux only")
class BlendReaderTest {
    /** A floor of 10 × 6 m, a wall with a door that a modifier cuts, and what must not be baked. A unit is half a metre. */
    private static final String ROOMS = """
        import bpy, sys
        folder = sys.argv[-1]
        bpy.ops.wm.read_factory_settings(use_empty=True)
        bpy.context.scene.unit_settings.scale_length = 0.5
        def box(name, centre, size):
            bpy.ops.mesh.primitive_cube_add(size=2, location=[2 * part for part in centre])
            bpy.context.object.name = name
            bpy.context.object.scale = size
            return bpy.context.object
        box("Floor", (5, 3, -0.5), (10, 6, 1))
        wall = box("Wall", (5, 3, 1.5), (0.4, 6, 3))
        cutter = box("Cutter", (5, 4.5, 1), (1, 1.2, 2.4))
        cutter.display_type = "WIRE"
        wall.modifiers.new("Door", "BOOLEAN").object = cutter
        box("Spare", (2, 3, 1), (1, 6, 2)).hide_set(True)
        box("Guide", (7, 3, 1), (1, 6, 2)).hide_render = True
        script = bpy.data.texts.new("start.py")
        script.write("open(%r, 'w')" % (folder + "/ran"))
        script.use_module = True
        bpy.ops.wm.save_as_mainfile(filepath=folder + "/-rooms x.blend", compress=True)
        """;

    @TempDir
    Path folder;

    private Level made(String python) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("make.py"), python);
        Programs.outputOf(new ProcessBuilder(
                        Blender.find(System.getenv()).orElseThrow().toString(),
                        "-b",
                        "--factory-startup",
                        "--python",
                        script.toString(),
                        "--",
                        folder.toString())
                .redirectErrorStream(true));

        return LevelImporter.read(folder.resolve("-rooms x.blend"), ImportOptions.DEFAULT);
    }

    @Test
    void doorThatAModifierCutsIsOpenAndNothingHiddenIsBakedOrRun() throws IOException, InterruptedException {
        Level level = made(ROOMS);
        assertThat(level.objects()).map(LevelObject::name).containsExactlyInAnyOrder("Floor", "Wall");
        assertThat(level.notes().warnings()).singleElement().asString().contains("Cutter, Guide, Spare");
        assertThat(Bakes.length(Bakes.document(level), new Vec3(1, 0, -4.5), new Vec3(9, 0, -4.5)))
                .hasValueSatisfying(length -> assertThat(length).isCloseTo(8, within(0.01)));
        assertThat(Bakes.length(Bakes.document(level), new Vec3(1, 0, -1), new Vec3(9, 0, -1)))
                .hasValueSatisfying(length -> assertThat(length).isGreaterThan(10));
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void damagedFileAndMissingBlenderSayHowToExport() throws IOException {
        Path file = Files.writeString(folder.resolve("a.blend"), "no blend");
        assertThatThrownBy(() -> LevelImporter.read(file, ImportOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.blend", "could not export", "File > Export");
        assertThatThrownBy(() -> BlendReader.read(file, Map.of("PATH", folder.toString())))
                .hasMessageContainingAll("was not found", "GIPP_BLENDER", "File > Export");
        assertThatThrownBy(() -> BlendReader.read(file, Map.of("GIPP_BLENDER", file.toString())))
                .hasMessageContaining("no program");
    }

    @Test
    void instancesAndTheSavedFrameAreAsBlenderShowsThem() throws IOException, InterruptedException {
        Level level = made(ROOMS.replace("bpy.ops.wm.save_as", """
   kit = bpy.data.collections.new("Kit")
   for part in wall, cutter:
       bpy.context.scene.collection.objects.unlink(part)
       kit.objects.link(part)
   placed = bpy.data.objects.new("Placed", None)
   placed.instance_type, placed.instance_collection = "COLLECTION", kit
   bpy.context.scene.collection.objects.link(placed)
   gate = box("Gate", (8, 3, 1), (0.2, 6, 2))
   gate.keyframe_insert("location", frame=1)
   gate.location.z += 20
   gate.keyframe_insert("location", frame=20)
   bpy.context.scene.frame_set(20)
   bpy.ops.wm.save_as"""));
        assertThat(Bakes.length(Bakes.document(level), new Vec3(1, 0, -4.5), new Vec3(9, 0, -4.5)))
                .hasValueSatisfying(length -> assertThat(length).isCloseTo(8, within(0.01)));
        assertThat(Bakes.length(Bakes.document(level), new Vec3(1, 0, -1), new Vec3(9, 0, -1)))
                .hasValueSatisfying(length -> assertThat(length).isGreaterThan(10));
    }
}
