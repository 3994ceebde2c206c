package dev.graphscout.cli.main;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.samples.CostSamples;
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

  /**
   * The released API forces two exceptions. The readers' options stand in {@code graph.io}, beside
   * the classes that call the readers. And {@code CostSamples.read} calls one of those. The mark
   * {@code Internal} is no dependency.
   */
  @Test
  void packagesFormNoCycles() {
    slices()
        .matching("dev.graphscout.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), belongToAnyOf(Internal.class))
        .ignoreDependency(
            resideInAPackage("dev.graphscout.graph.io.*"),
            belongToAnyOf(ReadOptions.class, BoundingBox.class))
        .ignoreDependency(
            belongToAnyOf(CostSamples.class), belongToAnyOf(SampleFiles.class, ReadOptions.class))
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
