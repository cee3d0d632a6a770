package io.github.unhinge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.unhinge.camera.Camera;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final String ROOT = "io.github.unhinge.";
    private static final List<String> ORDER = List.of(
            "camera",
            "text",
            "io",
            "task",
            "geometry",
            "mesh",
            "brep",
            "document",
            "format",
            "inspect",
            "view",
            "move",
            "history",
            "render",
            "export",
            "workspace",
            "ui",
            "cli");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Camera.class.getProtectionDomain().getCodeSource().getLocation());

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> ROOT + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(SOURCE);
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + ORDER.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(i + 1, ORDER.size())))
                    .check(SOURCE);
        }
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCameraNeedsOnlyJoml() {
        classes()
                .that()
                .resideInAPackage(ROOT + "camera")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "camera", "org.joml", "org.jspecify..", "java.lang..", "java.util..", "")
                .check(SOURCE);
    }

    /** They are mutable, so an accessor that returned one would let a caller change an immutable value. */
    @Test
    void typesOfJomlAreHandedOutOnlyAsCopies() {
        methods()
                .that()
                .arePublic()
                .and()
                .doNotHaveName("toJoml")
                .and()
                .areDeclaredInClassesThat()
                .arePublic()
                .should()
                .haveRawReturnType(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("org.joml")))
                .check(SOURCE);
    }

    @Test
    void overlaysAndBackEndsKnowNothingOfEachOther() {
        String[] overlays = packages(List.of("render.overlay"));
        String[] backEnds = packages(List.of("render.raster", "render.vector"));
        noClasses()
                .that()
                .resideInAnyPackage(overlays)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(backEnds)
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAnyPackage(backEnds)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(overlays)
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesSwing() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javax.swing..")
                .check(SOURCE);
    }

    @Test
    void noTwoTypesShareAName() {
        Set<String> conventional = Set.of("Kind", "Builder");
        assertThat(SOURCE.stream()
                        .filter(type -> !type.isAnonymousClass())
                        .filter(type -> !(type.isNestedClass() && conventional.contains(type.getSimpleName())))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void noPackageHasMoreThanThirtyFiles() {
        assertThat(SOURCE.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(30));
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that().areStatic().should().beFinal().check(SOURCE);
    }
}
