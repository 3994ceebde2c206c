package dev.graphscout.training.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.evaluate.HindsightSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PerturbationTest {
  @ParameterizedTest
  @EnumSource(names = {"STREET", "EUCLIDEAN", "RANDOM"})
  void theReportedErrorIsTheTrueOneAndNearTheWanted(Generator generator) {
    Graph graph = generator.generate(200, 1);
    int[] tour = new TourSearch(1, 0.1, null).solve(graph);
    double mst = SpanningTree.minimum(graph).weight();
    Perturbation tours = Perturbation.ofTour(graph, tour, 5, 1);
    for (double wanted : new double[] {0, 0.1, 1}) {
      Perturbation.Result result = tours.toError(wanted);
      double error =
          (Explorer.cost(graph, Follow.of(result.model()), 5)
                  - Explorer.cost(graph, HindsightSolver.follow(graph, tour, 5), 5))
              / mst;
      assertThat(result.relativeError()).isEqualTo(error).isCloseTo(wanted, within(0.01));
    }
    Model tree = Perturbation.ofTree(graph, 5, 1).toError(0.1).model();
    tree.parameters().check(graph.labels());
    assertThat(
            (Explorer.cost(graph, Follow.of(tree), 5)
                    - Explorer.cost(graph, HindsightSolver.tree(graph), 5))
                / mst)
        .isCloseTo(0.1, within(0.005));
    int[] cycle =
        ((TourParameters)
                Perturbation.ofTour(graph, tour, 5, 1).toLengthError(2).model().parameters())
            .cycle();
    assertThat((Metric.of(graph).length(cycle) - Metric.of(graph).length(tour)) / mst)
        .isCloseTo(2, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(names = {"STREET", "RANDOM"})
  void aDirectedTourGetsItsErrorsAndATreeIsRefused(Generator generator) {
    Graph graph = generator.generate(200, 1, true);
    Metric metric = Metric.of(graph);
    int[] tour = new TourSearch(1, 0.02, null).solve(graph);
    double mst = SpanningTree.minimum(graph).weight();
    double perfect = Explorer.cost(graph, HindsightSolver.follow(graph, tour, 5), 5);
    Model model = Perturbation.ofTour(graph, tour, 5, 1).toError(1).model();
    assertThat(model.isDirected()).isTrue();
    assertThat((Explorer.cost(graph, Follow.of(model), 5) - perfect) / mst)
        .isCloseTo(1, within(0.01));
    Model longer = Perturbation.ofTour(graph, tour, 5, 1).toLengthError(2).model();
    assertThat(
            (metric.length(((TourParameters) longer.parameters()).cycle()) - metric.length(tour))
                / mst)
        .isCloseTo(2, within(0.02));
    assertThatThrownBy(() -> Perturbation.ofTree(graph, 5, 1))
        .hasMessageContaining("not defined on a directed graph");
  }

  @Test
  void anErrorOutOfReachIsSaidToBe() {
    Graph graph = Generator.GRID.generate(9, 1);
    assertThat(
            Perturbation.ofTour(graph, TourSearch.seeded(1).solve(graph), 0, 1)
                .toError(50)
                .reached())
        .isFalse();
    assertThat(Perturbation.ofTree(graph, 0, 1).toError(50).reached()).isFalse();
  }
}
