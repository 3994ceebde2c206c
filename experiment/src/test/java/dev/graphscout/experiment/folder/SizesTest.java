package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.TrainingSet;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.LearningCurve;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.evaluate.Interval;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizesTest extends StudyTest {
  private static final String DAYS =
      """
      source,target,d1,d2,d3,d4,d5,d6
      a,b,1,2,3,4,5,6
      b,c,10,,30,40,50,60
      c,a,7,7,7,7,7,7
      """;

  private List<TrainingSet> sets(String entry) {
    Kit.write(folder, "days.csv", DAYS);
    return plan("samples: {" + entry + "}\nmodels: {train: tree}")
        .plan()
        .datasets()
        .get(0)
        .training();
  }

  @Test
  void eachSizeAndRepeatHasItsOwnModelAndRows() throws IOException {
    Comparison comparison =
        run("samples: {name: t, distribution: %s, test: 3, sizes: [6, 1], repeats: 2}\nmodels: {train: tree}"
                .formatted(TOWN))
            .comparisons()
            .get(0);
    assertThat(out().resolve("models").toFile().list())
        .hasSize(4)
        .contains("t-tree-size6-repeat2.json");
    assertThat(
            Model.load(out().resolve("models/t-tree-size6-repeat2.json")).card().data().samples())
        .isEqualTo(6);
    assertThat(column("cost", "train_size", "1", "repeat", "1", "scheme", "none"))
        .hasSize(3)
        .isNotEqualTo(column("cost", "train_size", "1", "repeat", "2", "scheme", "none"));
    assertThat(rows("method", "nn", "train_size", "", "repeat", "")).hasSize(3);
    assertThat(rows("method", "perfect tour")).hasSize(3);
    Interval ofRepeats =
        Interval.of(
            new double[] {
              mean("against_nn", "train_size", "1", "repeat", "1", "scheme", "none"),
              mean("against_nn", "train_size", "1", "repeat", "2", "scheme", "none")
            });
    assertThat(comparison.studies().learningCurves().get(0).points().get(0))
        .isEqualTo(new LearningCurve.Point(1, 2, ofRepeats));
    assertThat(comparison.studies().findings())
        .singleElement()
        .asString()
        .contains("from 1 sample and");
    assertThat(comparison.contenders().stream().map(MethodStatistics::label))
        .containsExactlyInAnyOrder(
            "nn", "dfs", "tree from 6 samples", "tree from 6 samples, guarded");
  }

  @Test
  void aSubsetKeepsTheOrderOfTimeAndFillsItsGapsFromItself() {
    List<TrainingSet> sets = sets("train: days.csv, test: days.csv, sizes: 2, repeats: 30");
    for (TrainingSet set : sets) {
      CostSamples samples = set.samples();
      assertThat(samples.name(0)).isLessThan(samples.name(1));
      if (samples.name(0).equals("d2") || samples.name(1).equals("d2")) {
        assertThat(samples.costs(0)[1]).isEqualTo(samples.costs(1)[1]);
      }
    }
    assertThat(sets.stream().map(set -> set.samples().name(0) + set.samples().name(1)).distinct())
        .hasSizeGreaterThan(8)
        .anyMatch(names -> names.contains("d2"));
  }

  @Test
  void drawsFromMeasuredDaysSpareTheTestDay() {
    assertThat(
            sets("distribution: {samples: days.csv, costs: {kind: resample}}, test: 2, sizes: 50"))
        .singleElement()
        .satisfies(
            set ->
                assertThat(IntStream.range(0, 50).mapToDouble(k -> set.samples().costs(k)[0]))
                    .contains(5.0)
                    .doesNotContain(6.0));
  }

  @Test
  void keysThatADistributionOverridesGetAWarning() {
    List<String> notes = new ArrayList<>();
    String config =
        "samples: {distribution: %s, test: 2, train: 9, sizes: 3, round: up, directed: true}\n"
            + "models: {train: tour}";
    PlanFile.read(Kit.write(folder, "c.yaml", config.formatted(TOWN)), Inputs.in(null), notes::add);
    assertThat(notes)
        .filteredOn(note -> note.contains("ignored"))
        .satisfiesExactly(
            note -> assertThat(note).contains("'round' is ignored"),
            note -> assertThat(note).contains("'train' is ignored"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "train: days.csv, sizes: [2, 7] | a size is 7, but 'train' has only 6",
        "train: days.csv, repeats: 3 | 'sizes' must list",
        "train: days.csv, sizes: 0 | 'sizes'",
        "sizes: 2 | needs the key 'train'"
      })
  void aMistakeIsNamed(String keys, String message) {
    assertThatThrownBy(() -> sets("test: days.csv, " + keys)).hasMessageContaining(message);
  }
}
