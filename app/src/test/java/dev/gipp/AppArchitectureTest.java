package dev.gipp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class AppArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.gipp.cli", "dev.gipp.editor");

    @Test
    void noPackageOrSubpackageIsPartOfACycle() {
        slices().matching("dev.gipp.(**)").should().beFreeOfCycles().check(APP);
    }

    @Test
    void editorKnowsNothingOfTheCommandLine() {
        noClasses()
                .that()
                .resideInAPackage("dev.gipp.editor..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.gipp.cli..", "picocli..")
                .check(APP);
    }
}
