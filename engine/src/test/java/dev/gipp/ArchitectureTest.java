package dev.gipp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The way the data goes. A package may use those before it only. */
    private static final List<String> STAGES = List.of(
            "core",
            "gl",
            "level",
            "navmap",
            "gint.solid",
            "gint.raster",
            "gint.classify",
            "links",
            "graph",
            "field",
            "crowd",
            "mesh",
            "route",
            "paint",
            "preview",
            "export",
            "render",
            "document",
            "pipeline",
            "check",
            "timing",
            "api");

    private static final int MOST_CLASSES = 26;

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.gipp");

    private static String[] packages(List<String> stages) {
        return stages.stream().map(stage -> "dev.gipp." + stage + "..").toArray(String[]::new);
    }

    @Test
    void dependenciesFollowTheDataAndNeverGoBack() {
        noClasses()
                .should()
                .resideOutsideOfPackages(Stream.concat(Stream.of("dev.gipp.gint"), Stream.of(packages(STAGES)))
                        .toArray(String[]::new))
                .check(ENGINE);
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
                .resideInAnyPackage(packages(List.of("navmap", "graph", "field", "crowd", "mesh", "route")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(List.of("level", "gint")))
                .check(ENGINE);
    }

    /** Java lets these differ in their last bit between processors, and exports must not. */
    @Test
    void onlyTheThreeDViewUsesMathsThatDependsOnTheMachine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.gipp.render")
                .should()
                .accessTargetWhere(JavaAccess.Predicates.targetOwner(JavaClass.Predicates.type(Math.class))
                        .and(JavaAccess.Predicates.target(
                                HasName.Predicates.nameMatching("sin|cos|tan|exp|log|log10|pow"))))
                .check(ENGINE);
    }

    @Test
    void noPackageOrSubpackageIsPartOfACycle() {
        slices().matching("dev.gipp.(**)").should().beFreeOfCycles().check(ENGINE);
    }

    @Test
    void everyPackageCanBeSeenAtAGlance() {
        assertThat(ENGINE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .isNotEmpty()
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(MOST_CLASSES));
    }
}
