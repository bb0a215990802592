package org.thermohedge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;
import org.thermohedge.cli.Main;
import org.thermohedge.cli.terminal.ExitCode;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "input",
          "memory",
          "columns",
          "lp",
          "uncertainty",
          "ccg",
          "time",
          "table",
          "series",
          "building",
          "tariff",
          "forecast",
          "control",
          "plant",
          "simulation",
          "external",
          "document",
          "scenario",
          "tuning",
          "chart",
          "results",
          "report",
          "cli");
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("test-classes"))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_JARS)
          .importPackages("org.thermohedge");

  @Test
  void everyClassIsInALayer() {
    classes().should().resideInAnyPackage(packages(LAYERS.stream())).check(PRODUCT);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.stream().limit(i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.stream().skip(i)))
          .check(PRODUCT);
    }
  }

  @Test
  void theLoopKnowsNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(Stream.of("time", "tariff", "forecast", "control", "simulation")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.nio.file..", "org.thermohedge.table..", "org.thermohedge.series..")
        .check(PRODUCT);
  }

  @Test
  void theToolkitsKnowNothingOfBuildings() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(Stream.of("table", "document", "chart")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packages(
                LAYERS.stream()
                    .filter(
                        layer ->
                            !List.of("input", "time", "table", "document", "chart")
                                .contains(layer))))
        .check(PRODUCT);
  }

  @Test
  void aPackageCanBeTakenInAtAGlance() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(22));
  }

  @Test
  void aNameMeansOneThing() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> !type.getSimpleName().matches("|package-info"))
                .collect(Collectors.groupingBy(JavaClass::getSimpleName))
                .values()
                .stream()
                .filter(namesakes -> namesakes.size() > 1))
        .isEmpty();
  }

  @Test
  void theManualNamesEveryPackage() throws IOException {
    assertThat(Files.readString(Path.of("docs/architecture.md")))
        .contains(
            PRODUCT.stream()
                .map(type -> "`" + type.getPackageName().replace("org.thermohedge.", "") + "`")
                .distinct()
                .toList());
  }

  @Test
  void noInternalClassOfALibraryIsUsed() {
    noClasses().should().dependOnClassesThat().resideInAPackage("..internal..").check(PRODUCT);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.thermohedge.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(PRODUCT);
  }

  @Test
  void whatIsPublicIsApiOrUsedByAnotherPackage() {
    List<String> needless = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      // The compiler copies constants, so the users of ExitCode leave no trace.
      if (!type.getModifiers().contains(JavaModifier.PUBLIC)
          || type.isEquivalentTo(Main.class)
          || type.isEquivalentTo(ExitCode.class)) {
        continue;
      }
      boolean api = ApiTest.isApi(type.reflect());
      Predicate<JavaClass> outside = user -> !user.getPackageName().equals(type.getPackageName());
      if (!api
          && type.isTopLevelClass()
          && type.getDirectDependenciesToSelf().stream()
              .map(Dependency::getOriginClass)
              .noneMatch(outside)) {
        needless.add(type.getName());
      }
      for (JavaMethod method : type.getMethods()) {
        boolean promised = api && !ApiTest.marked(method.reflect(), API.Status.INTERNAL);
        if (!promised
            && couldBeHidden(method)
            && method.getAccessesToSelf().stream()
                .map(JavaAccess::getOriginOwner)
                .noneMatch(outside)) {
          needless.add(method.getFullName());
        }
      }
    }
    assertThat(needless).isEmpty();
  }

  /** Not so a record's accessor, an enum's own methods, or what an interface or Object declares. */
  private static boolean couldBeHidden(JavaMethod method) {
    JavaClass type = method.getOwner();
    return method.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isInterface()
        && !(type.isRecord() && type.tryGetField(method.getName()).isPresent())
        && !method.getName().matches("equals|hashCode|toString|values|valueOf")
        && type.getAllRawInterfaces().stream()
            .flatMap(parent -> parent.getMethods().stream())
            .noneMatch(declared -> declared.getName().equals(method.getName()));
  }

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "org.thermohedge." + name + "..").toArray(String[]::new);
  }
}
