package org.auricle.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-test/"))
            .importPackages("org.auricle");

    @Test
    void theModulesUseEachOtherOnlyAlongTheArrows() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("dsp")
                .definedBy("org.auricle.dsp..")
                .layer("hal")
                .definedBy("org.auricle.hal..")
                .layer("config")
                .definedBy("org.auricle.config..")
                .layer("firmware")
                .definedBy("org.auricle.firmware..")
                .layer("tools")
                .definedBy("org.auricle.tools..")
                .whereLayer("dsp")
                .mayNotAccessAnyLayer()
                .whereLayer("hal")
                .mayNotAccessAnyLayer()
                .whereLayer("config")
                .mayNotAccessAnyLayer()
                .whereLayer("firmware")
                .mayOnlyAccessLayers("dsp", "hal", "config")
                .check(PRODUCT);
    }

    @Test
    void theAnalysisNeedsTheBaseModuleAlone() {
        classes()
                .that()
                .resideInAPackage("org.auricle.dsp..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "org.auricle.dsp..",
                        "java.lang",
                        "java.util",
                        "java.util.function",
                        "java.util.stream",
                        "java.io",
                        "java.nio.charset",
                        "org.jspecify.annotations")
                .check(PRODUCT);
    }

    @Test
    void onlyTheTrainerSeesInsideTheAnalysis() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.auricle.dsp..", "org.auricle.tools.train")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.auricle.dsp.*..")
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormARing() {
        slices().matching("org.auricle.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(p -> !p.isAnnotatedWith(NullMarked.class))
                        .map(p -> p.getName()))
                .isEmpty();
    }

    @Test
    void aClassIsPublicOnlyIfAnotherPackageCanReachIt() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type ->
                                type.tryGetMethod("main", String[].class).isEmpty() && !isReachable(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** Whether another package uses the class, or a public class names it in what it offers. */
    private static boolean isReachable(JavaClass type) {
        return type.getDirectDependenciesToSelf().stream()
                        .map(Dependency::getOriginClass)
                        .anyMatch(user -> !user.getPackageName().equals(type.getPackageName()))
                || PRODUCT.stream()
                        .filter(other -> other.getPackageName().equals(type.getPackageName()) && !other.equals(type))
                        .filter(other -> other.getModifiers().contains(JavaModifier.PUBLIC))
                        .anyMatch(other -> other.getRawInterfaces().contains(type)
                                || other.getMembers().stream()
                                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                                        .anyMatch(member ->
                                                member.getAllInvolvedRawTypes().contains(type)));
    }
}
