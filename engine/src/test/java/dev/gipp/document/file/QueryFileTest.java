package dev.gipp.document.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gipp.core.Vec3;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryFileTest {
    private static final Query QUERY = new Query(new Vec3(1.5, 0, -2), new Vec3(4, 0.25, 6));

    @TempDir
    Path folder;

    private List<Query> read(String name, String text, Charset charset) throws IOException {
        return QueryFile.read(Files.write(folder.resolve(name), text.getBytes(charset)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5,0,-2,4,0.25,6",
                "\uFEFFsx,sy,sz,gx,gy,gz\r\n\r\n1.5, 0, -2, 4, .25, 6e0\r\n\r\n",
                "Routes of the castle\n# a comment\n1.5;0;-2;4;0.25;6;\n;;;;;",
                "1,5;0;\u22122;4;0,25;6",
                "1.5\t0\t-2\t4\t0.25\t6\r",
                "  1.5 0  -2 4 0.25 +6",
                "\"1,5\",\"0\",\"-2\",\"4\",\"0,25\",\"6\"",
                "name,Goal X,Goal Y,Goal Z,Start X,Start Y,Start Z\nfirst,4,0.25,6,1.5,0,-2"
            })
    void everyOrdinarySpellingGivesTheSameQuery(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(read("q.CSV", text, charset)).as("%s", charset).containsExactly(QUERY);
        }
    }

    @Test
    void scenarioCellsBecomeTheirCentres() throws IOException {
        assertThat(read(
                        "q.txt",
                        "version 1\n0\tmy map.map\t9\t9\t1\t2\t3\t4\t2.8\n3 a b.map 9 9 1 2 3 4 2.8",
                        StandardCharsets.UTF_8))
                .containsOnly(new Query(new Vec3(1.5, 0, 2.5), new Vec3(3.5, 0, 4.5)))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2,3,4,5|5 values",
                "1,5,0,2,4,0,25,6|decimal commas",
                "1,2,3,4,5,six|\"six\" is not a number",
                "1,2,3,4,NaN,6|not a number",
                "1,2,,4,5,6|not a number",
                "#REF!,2,3,4,5,6|not a number",
                "#N/A,2,3,4,5,6|not a number"
            })
    void badLineIsNamed(String line, String cause) {
        assertThatThrownBy(() -> read("q.csv", "1,2,3,4,5,6\n" + line, StandardCharsets.UTF_8))
                .hasMessageContainingAll("q.csv", "Line 2", cause);
    }
}
