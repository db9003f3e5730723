package dev.gipp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The way the data goes. A package may use those before it only. */
    private static final List<String> STAGES = List.of(
            "core", "gl", "level", "navmap", "gint", "field", "crowd", "mesh", "route", "export", "render", "project",
            "check", "timing", "api");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.gipp");

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "dev.gipp." + stage + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesFollowTheDataAndNeverGoBack() {
        noClasses().should().resideOutsideOfPackages(packages(STAGES)).check(ENGINE);
        for (int i = 1; i < STAGES.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(STAGES.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(STAGES.subList(i, STAGES.size())))
                    .check(ENGINE);
        }
    }

    @Test
    void stagesAfterTheMapKnowNothingOfGeometry() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("navmap", "field", "crowd", "mesh", "route")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("level", "gint")))
                .check(ENGINE);
    }
}
