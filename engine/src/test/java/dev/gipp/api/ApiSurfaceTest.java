package dev.gipp.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** api.txt lists what programs are written against. Lines are added to it, and never changed or taken out. */
class ApiSurfaceTest {
    private static List<String> signatures() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("dev.gipp.api").stream()
                        .map(JavaClass::reflect)
                        .filter(type -> Modifier.isPublic(type.getModifiers()))
                        .flatMap(ApiSurfaceTest::signaturesOf)
                        .map(line ->
                                line.replaceAll("dev\\.gipp\\.api\\.|java\\.(lang|util|nio\\.file)\\.|^public ", ""))
                        .sorted()
                        .toList();
    }

    private static Stream<String> signaturesOf(Class<?> type) {
        return Stream.of(
                        Stream.of(type.toGenericString() + " < " + type.getSuperclass() + " "
                                + List.of(type.getInterfaces())),
                        Stream.of(type.getFields()).map(Field::toGenericString),
                        Stream.of(type.getConstructors()).map(Executable::toGenericString),
                        Stream.of(type.getMethods())
                                .filter(method -> method.getDeclaringClass().equals(type))
                                .map(Executable::toGenericString))
                .flatMap(lines -> lines);
    }

    @Test
    void offeredSignaturesStayAndShowNoInnerType() throws IOException {
        assertThat(signatures())
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("src/test/resources/api.txt")))
                .noneMatch(line -> line.matches(".*\\b(dev|org|com)\\..*"));
    }
}
