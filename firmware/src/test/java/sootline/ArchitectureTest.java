package sootline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.slf4j.spi.SLF4JServiceProvider;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("sootline");

  /** From the top down. A package may import from its own row and those below. */
  private static final List<String> LAYERS =
      List.of(
          "cli demo appliance doctor setup update",
          "panel uplink report tracefile export evidence plant",
          "session monitor",
          "acquisition calibration store command stack",
          "provisioning web hal",
          "procedure calc",
          "smoke json input");

  private static String[] packages(List<String> rows) {
    return rows.stream()
        .flatMap(row -> Stream.of(row.split(" ")))
        .map(name -> "sootline." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyPackageHasItsLayer() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(CODE);
  }

  @Test
  void noPackageImportsFromALayerAboveItsOwn() {
    for (int row = 1; row < LAYERS.size(); row++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(row, row + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, row)))
          .check(CODE);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("sootline.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theRulesUseNoFileNetworkClockThreadOrLog() {
    noClasses()
        .that()
        .resideInAnyPackage("sootline.smoke..", "sootline.procedure..", "sootline.stack..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.io..",
            "java.nio.file..",
            "java.net..",
            "java.sql..",
            "java.util.concurrent..",
            "org.tinylog..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Thread.class, java.time.Clock.class, java.util.Random.class)
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Instant.class, "now")
        .orShould()
        .callMethod(LocalDate.class, "now")
        .check(CODE);
  }

  @Test
  void onlyTheStoreSpeaksSqlAndOnlyTheUplinkMqtt() {
    noClasses()
        .that()
        .resideOutsideOfPackage("sootline.store..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.sqlite..")
        .check(CODE);
    noClasses()
        .that()
        .resideOutsideOfPackage("sootline.uplink.link")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.paho..")
        .check(CODE);
  }

  @Test
  void oneNameMeansOneThing() {
    assertThat(
            CODE.stream()
                .filter(type -> type.isTopLevelClass())
                .map(type -> type.getSimpleName())
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noLibraryBringsASecondLogger() {
    assertThat(ServiceLoader.load(SLF4JServiceProvider.class).stream()).hasSize(1);
  }

  @Test
  void everyPackageIsNullMarked() {
    CODE.stream()
        .map(type -> type.getPackage())
        .distinct()
        .forEach(
            each -> assertThat(each.isAnnotatedWith(NullMarked.class)).as(each.getName()).isTrue());
  }
}
