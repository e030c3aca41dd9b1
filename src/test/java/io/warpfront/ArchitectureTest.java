package io.warpfront;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.warpfront.curve.Curve;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] LAYERS =
      List.of(
              "curve",
              "engine",
              "shape",
              "motion",
              "recording",
              "library",
              "study",
              "format",
              "report",
              "cli")
          .stream()
          .map(name -> "io.warpfront." + name + "..")
          .toArray(String[]::new);

  private static final long MOST_CLASSES_IN_A_PACKAGE = 25;

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Curve.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyClassBelongsToALayer() {
    classes().should().resideInAnyPackage(LAYERS).check(PRODUCT);
  }

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 0; layer < LAYERS.length; layer++) {
      for (int later = layer + 1; later < LAYERS.length; later++) {
        noClasses()
            .that()
            .resideInAPackage(LAYERS[layer])
            .should()
            .dependOnClassesThat()
            .resideInAPackage(LAYERS[later])
            .allowEmptyShould(true)
            .check(PRODUCT);
      }
    }
  }

  /** A layer's public classes and its insides must know each other; nothing else may. */
  @Test
  void internalPackagesFormNoCircles() {
    slices().matching("io.warpfront.(*).(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void eachPackageIsSmallAndSaysItsJob() {
    topLevelClasses()
        .collect(groupingBy(JavaClass::getPackageName, counting()))
        .forEach(
            (name, classes) -> {
              assertThat(classes).as(name).isLessThanOrEqualTo(MOST_CLASSES_IN_A_PACKAGE);
              assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                  .content()
                  .startsWith("/**");
            });
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(topLevelClasses().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void librariesStayWhereTheyBelong() {
    confine("org.jocl..", "io.warpfront.engine.internal.opencl..");
    confine("com.sun.jna..", "io.warpfront.engine.internal.opencl..");
    confine("com.aparapi..", "io.warpfront.engine.internal.aparapi..");
    confine("picocli..", "io.warpfront.cli..");
  }

  @Test
  void oneClassDecidesHowManyThreadsWork() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Cores")
        .should()
        .callMethodWhere(target(nameMatching("parallel(Stream)?|availableProcessors")))
        .check(PRODUCT);
  }

  private static Stream<JavaClass> topLevelClasses() {
    return PRODUCT.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
  }

  private static void confine(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }
}
