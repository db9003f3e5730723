package dev.gipp.level.assimp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gipp.core.Vec3;
import dev.gipp.level.ImportOptions;
import dev.gipp.level.Level;
import dev.gipp.level.importer.LevelImporter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** One triangle with Z up, as each format spells it. */
class OtherFormatsTest {
    private static Vec3 sizeOf(String name, String text) {
        Level level = LevelImporter.read(Path.of(name), text.getBytes(StandardCharsets.UTF_8), ImportOptions.DEFAULT);
        return level.objects().get(0).bounds().size().rounded(4);
    }

    @Test
    void colladaGivesItsUnitAndAxis() {
        assertThat(sizeOf("a.dae", """
            <?xml version="1.0"?>
            <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
            <asset><unit name="centimeter" meter="0.01"/><up_axis>Z_UP</up_axis></asset>
            <library_geometries><geometry id="g"><mesh>
            <source id="p"><float_array id="f" count="9">0 0 0 1000 0 0 0 600 0</float_array>
            <technique_common><accessor source="#f" count="3" stride="3">
            <param name="X" type="float"/><param name="Y" type="float"/><param name="Z" type="float"/>
            </accessor></technique_common></source>
            <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
            <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
            </mesh></geometry></library_geometries>
            <library_visual_scenes><visual_scene id="s"><node name="Floor"><instance_geometry url="#g"/></node></visual_scene></library_visual_scenes>
            <scene><instance_visual_scene url="#s"/></scene>
            </COLLADA>
            """)).isEqualTo(new Vec3(10, 0, 6));
    }

    @Test
    void stlAndPlyAreTakenAsTheyAre() {
        assertThat(sizeOf("a.stl", """
solid a
facet normal 0 0 1
outer loop
vertex 0 0 0
vertex 10 0 0
vertex 0 6 0
endloop
endfacet
endsolid a
""")).isEqualTo(new Vec3(10, 6, 0));
        assertThat(sizeOf("a.ply", """
ply
format ascii 1.0
element vertex 3
property float x
property float y
property float z
element face 1
property list uchar int vertex_indices
end_header
0 0 0
10 0 0
0 6 0
3 0 1 2
""")).isEqualTo(new Vec3(10, 6, 0));
    }
}
