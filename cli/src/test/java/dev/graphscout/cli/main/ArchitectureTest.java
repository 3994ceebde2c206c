package dev.graphscout.cli.main;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.graphscout.graph.core.Graph;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final List<String> MODULES =
      List.of(
          "graph",
          "solver",
          "formats",
          "prediction",
          "exploration",
          "training",
          "experiment",
          "spark",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("dev.graphscout");

  private static String[] packages(int from, int to) {
    return MODULES.subList(from, to).stream()
        .map(module -> "dev.graphscout." + module + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void aModuleDependsOnlyOnThoseBeforeIt(int cut) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, cut))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(cut, MODULES.size()))
        .check(CLASSES);
  }

  @Test
  void theEmbeddableModulesArePlainJavaAndSparkStaysOut() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(0, 5))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("smile..", "org.nd4j..", "org.deeplearning4j..", "org.bytedeco..")
        .check(CLASSES);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..")
        .check(CLASSES);
  }

  @Test
  void theReadersWithLibrariesAreReachedOnlyThroughTheServiceLoader() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.graphscout.formats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.graphscout.formats..", "crosby..", "org.apache.commons.compress..")
        .check(CLASSES);
  }

  @Test
  void strategiesAndPredictionsCannotReachPastTheirView() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.graphscout.exploration.strategy..", "dev.graphscout.exploration.robust..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Graph.class)
        .check(CLASSES);
  }
}
