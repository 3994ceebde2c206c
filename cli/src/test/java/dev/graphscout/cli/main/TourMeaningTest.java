package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.parameters.TrainingGraph;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A tour that {@code solve} writes means the same to every command. */
class TourMeaningTest {
  @TempDir Path folder;

  private static String report(Graph graph, String label) {
    int v = graph.labels().indexOf(label);
    return Json.line(
        new Report(
            label,
            IntStream.range(0, graph.degree(v))
                .mapToObj(i -> new Report.Edge(graph.label(graph.neighbor(v, i)), graph.cost(v, i)))
                .toList()));
  }

  private Path graph(IntFunction<String> names) {
    SparseGraph streets = Generator.STREET.generate(20, 1).listed();
    Path file = folder.resolve("g.graphml");
    GraphFiles.write(
        file,
        TrainingGraph.of(streets.topology(), streets.costs())
            .graph(Labels.of(IntStream.range(0, 20).mapToObj(names).toList())));
    return file;
  }

  static Stream<Arguments> labelsAndNames() {
    return Stream.<IntFunction<String>>of(
            v -> "" + v, v -> "" + (20 - v), v -> "" + (v + 2), v -> "#\"" + v + ",")
        .flatMap(names -> Stream.of(Arguments.of(names, "t.tour"), Arguments.of(names, "t.txt")));
  }

  @ParameterizedTest
  @MethodSource("labelsAndNames")
  void exploreAndLiveWalkItAsSolveDid(IntFunction<String> names, String name) {
    assertSameWalk(graph(names), folder.resolve(name));
  }

  @Test
  void labelsThatALineWouldLoseNeedTsplibsForm() {
    Path file = graph(v -> v == 3 ? "TOUR_SECTION" : " ".repeat(v) + "x");
    assertThat(Cli.run("solve {} --out {}", file, folder.resolve("t.txt")).err())
        .contains("end the name in .tour");
    assertSameWalk(file, folder.resolve("t.tour"));
  }

  @Test
  void barePositionsAreNotTakenForLabelsInSilence() {
    Path tour = Kit.write(folder, "old.tour", "TOUR_SECTION\n1\n3\n2\n-1\n");
    Cli live =
        Cli.feed(
            "{\"vertex\":\"0\",\"edges\":[{\"to\":\"1\",\"cost\":1}]}", "live --tour {}", tour);
    assertThat(live.err()).contains("read as labels");
    assertThat(live.json().get("error").asText()).contains("'0' is not among the tour's numbers");
  }

  private void assertSameWalk(Path file, Path tour) {
    JsonNode solved = Cli.run("solve {} --out {} --json", file, tour).json();
    assertThat(
            Cli.run("explore {} --tour {} --robust none --allow-drift --json", file, tour)
                .json()
                .get("order"))
        .isEqualTo(solved.get("order"));
    Graph graph = GraphFiles.read(file);
    StringJoiner reports = new StringJoiner("\n");
    solved.get("order").forEach(label -> reports.add(report(graph, label.asText())));
    List<JsonNode> replies =
        Cli.feed(reports.toString(), "live --tour {} --robust none", tour).lines();
    assertThat(replies).noneMatch(reply -> reply.has("error"));
    assertThat(replies.get(19).get("cost").asDouble()).isEqualTo(solved.get("cost").asDouble());
  }
}
