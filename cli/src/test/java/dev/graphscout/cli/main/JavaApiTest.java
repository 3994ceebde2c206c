package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.experiment.evaluation.Evaluation;
import dev.graphscout.experiment.evaluation.Evaluator;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.TreeLearner;
import dev.graphscout.training.policy.PolicyLearner;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program can do without files. */
class JavaApiTest {
  @TempDir Path folder;

  private static CostSamples days(int count, long seed) {
    Graph town = Generator.STREET.generate(20, 1, false);
    Random random = new Random(seed);
    return CostSamples.of(
        IntStream.range(0, count)
            .mapToObj(k -> town.mapCosts(cost -> cost + random.nextInt(60)))
            .toList());
  }

  @Test
  void graphsAreJoinedByTheirLabelsAndAMissingEdgeIsClosed() {
    Graph monday = Graph.directedBuilder().edge("a", "b", 1).edge("b", "a", 2).build();
    Graph tuesday =
        Graph.directedBuilder().edge("c", "a", 5).edge("a", "b", 3).edge("b", "c", 4).build();
    CostSamples samples = CostSamples.of(List.of(monday, tuesday));
    assertThat(CostSamples.of(Map.of("monday", monday)).name(0)).isEqualTo("monday");
    double closed = Double.POSITIVE_INFINITY;
    assertThat(samples.topology().labels().asList()).containsExactly("a", "b", "c");
    assertThat(samples.costs(0)).containsExactly(1, 2, closed, closed);
    assertThat(samples.costs(1)).containsExactly(3, closed, 5, 4);
    assertThat(days(2, 1).graph(1).coordinates(3))
        .isEqualTo(Generator.STREET.generate(20, 1, false).coordinates(3));
  }

  @Test
  void graphsThatMakeNoSamplesAreRefused() {
    Graph edge = Graph.builder().edge("a", "b", 1).build();
    Graph arc = Graph.directedBuilder().edge("a", "b", 1).build();
    assertThatThrownBy(() -> CostSamples.of(List.of())).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> CostSamples.of(List.of(edge, arc))).hasMessageContaining("only some");
    assertThatThrownBy(() -> CostSamples.of(List.of(arc)))
        .hasMessageContaining("2 strongly connected");
  }

  @Test
  @Tag("slow")
  void aLearnerRecordsItsSeedAndItsBudget() {
    Model forecast = ForecastLearner.defaults().seed(3).learn(days(4, 1));
    assertThat(forecast.name()).isEqualTo("forecast");
    assertThat(forecast.card().seed()).isEqualTo(3);
    Model policy = PolicyLearner.defaults().steps(5).seed(4).learn(days(4, 1));
    assertThat(policy.card().settings()).containsEntry("steps", "5");
    assertThat(policy.card().seed()).isEqualTo(4);
    assertThatThrownBy(() -> ForecastLearner.defaults().start("nowhere").learn(days(4, 1)))
        .hasMessageContaining("'nowhere' is not a vertex");
  }

  @Test
  void anEvaluatorGivesTheFiguresOfEvaluate() {
    CostSamples test = days(4, 2);
    Model model = TreeLearner.defaults().learn(days(4, 1));
    Evaluation evaluation =
        Evaluator.on(test).start("5").add("model", model).addPredictedCosts("truth", test).run();
    model.save(folder.resolve("model.json"));
    SampleFiles.write(folder.resolve("test.csv"), test);
    List<JsonNode> rows =
        Cli.run(
                "evaluate --samples {} --model {} --start 5 --json",
                folder.resolve("test.csv"),
                folder.resolve("model.json"))
            .lines();
    assertThat(evaluation.alone("nn").cost()).isEqualTo(rows.get(0).get("cost").asDouble());
    assertThat(evaluation.alone("model").cost()).isEqualTo(rows.get(2).get("cost").asDouble());
    assertThat(evaluation.guarded("model").high()).isEqualTo(rows.get(3).get("high").asDouble());
    assertThat(evaluation.caveats())
        .anyMatch(caveat -> caveat.startsWith("truth has the true costs"));
    assertThat(evaluation.alone("truth").costError()).isZero();
    Evaluator elsewhere =
        Evaluator.on(List.of(Graph.builder().edge("a", "b", 1).build())).add("model", model);
    assertThatThrownBy(elsewhere::run).hasMessageContaining("does not fit");
    assertThat(elsewhere.allowDrift().run().guarded("model").cost()).isEqualTo(2);
    assertThatThrownBy(() -> evaluation.guarded("modle")).hasMessageContaining("[model, truth]");
    evaluation.writeReport(folder.resolve("report.html"));
    assertThat(folder.resolve("report.html")).content().contains("truth, guarded");
  }
}
