package dev.graphscout.exploration.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.TourFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.solver.tree.SpanningTree;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The costs that an independent implementation found on real graphs. */
class ExpectedCostsTest {
  private static final ReadOptions ROUNDED = ReadOptions.defaults().round(ReadOptions.Rounding.UP);

  private static double measure(Graph graph, String column) {
    String[] parts = column.split("_");
    return switch (parts[0]) {
      case "vertices" -> graph.vertexCount();
      case "edges" -> graph.edgeCount();
      case "mst" -> SpanningTree.minimum(graph).weight();
      case "basic" ->
          Explorer.cost(
              graph, Robust.basic(Algorithms.named(parts[1], 2), Double.parseDouble(parts[2])), 0);
      case "modified" ->
          Explorer.cost(
              graph,
              Robust.modified(Algorithms.named(parts[1], 2), Double.parseDouble(parts[2])),
              0);
      default -> Explorer.cost(graph, Algorithms.named(column, 2), 0);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"cities", "tsplib", "rosenkrantz"})
  void everyValueIsMetExactly(String table) throws IOException {
    List<String[]> rows =
        Files.readAllLines(Kit.shared("expected/" + table + ".csv")).stream()
            .map(line -> line.split(","))
            .toList();
    assertThat(rows).hasSizeGreaterThan(5);
    for (String[] row : rows.subList(1, rows.size())) {
      Graph graph =
          table.equals("rosenkrantz")
              ? Generator.ROSENKRANTZ.generate(Integer.parseInt(row[0]), 1)
              : GraphFiles.read(
                  Kit.shared(
                      "data/" + table + "/" + row[0] + (table.equals("tsplib") ? ".tsp" : "")),
                  ROUNDED);
      for (int c = 1; c < row.length; c++) {
        if (!row[c].isEmpty() && !rows.get(0)[c].equals("optimum")) {
          assertThat(measure(graph, rows.get(0)[c]))
              .as(row[0] + " " + rows.get(0)[c])
              .isEqualTo(Double.parseDouble(row[c]));
        }
      }
    }
  }

  @Test
  void directedNnCostsWhatIsExpected() throws IOException {
    List<String> rows = Files.readAllLines(Kit.shared("expected/directed.csv"));
    assertThat(rows).hasSizeGreaterThan(4);
    for (String row : rows.subList(1, rows.size())) {
      String city = row.split(",", -1)[0];
      Graph graph =
          GraphFiles.read(
              Kit.shared("data/cities/" + city + ".graphml"),
              ROUNDED.directed(true).largestComponent(true));
      assertThat(row)
          .startsWith(
              String.join(
                  ",",
                  city,
                  "" + graph.vertexCount(),
                  "" + graph.edgeCount(),
                  graph.label(0),
                  (long) measure(graph, "nn") + ","));
    }
  }

  @Test
  @Tag("slow")
  void guardedKeepsNearTheBetterOfFpAndNnOnChisinau() {
    Graph graph = GraphFiles.read(Kit.shared("data/cities/chisinau.graphml"), ROUNDED);
    Metric metric = Metric.of(graph);
    double nn = measure(graph, "nn");
    double[] ratios =
        Parallel.doubles(
            1,
            150,
            k -> {
              int[] tour =
                  TourFiles.read(
                      Kit.shared("data/cities/chisinau-predictions/" + k + ".txt"), graph.labels());
              Strategy follow = Follow.tour(graph.labels(), Tours.expanded(tour, 0, metric::path));
              if (k == 0) {
                assertThat(Explorer.cost(graph, Follow.tour(graph.labels(), tour), 0))
                    .isEqualTo(708_767);
                assertThat(Explorer.cost(graph, follow, 0))
                    .isCloseTo(555_061, withinPercentage(0.2));
              }
              return Explorer.cost(graph, Robust.guarded(follow), 0)
                  / Math.min(nn, Explorer.cost(graph, follow, 0));
            });
    assertThat(ratios[0]).isLessThanOrEqualTo(1.01);
    assertThat(Arrays.stream(ratios).average().orElseThrow()).isLessThanOrEqualTo(1.07);
    assertThat(Arrays.stream(ratios).max().orElseThrow()).isLessThanOrEqualTo(1.2);
  }
}
