package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectedPoliciesTest {
  private static final Path UNDIRECTED = Kit.root().resolve("models/0.2.0/streets.json");
  private static final Model STREETS = Model.load(Kit.root().resolve("models/streets.json"));

  @TempDir Path folder;

  private static Report report(Graph graph, int v) {
    return new Report(
        graph.label(v),
        v,
        IntStream.range(0, graph.degree(v))
            .map(i -> graph.neighbor(v, i))
            .mapToObj(
                w ->
                    new Report.Edge(
                        graph.label(w),
                        graph.costBetween(v, w),
                        w,
                        graph.coordinates(w).orElse(null),
                        null))
            .toList(),
        graph.coordinates(v).orElse(null));
  }

  /** Walks a live session to its end. With some chance, an arc closes for the next few steps. */
  private static List<Integer> drive(Graph graph, Strategy strategy, double chance, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> order = new ArrayList<>(List.of(0));
    List<Change> reopenings = new ArrayList<>();
    try (Session session = Session.openDirected(strategy, null)) {
      Move move = session.report(report(graph, 0));
      while (!move.done() || !reopenings.isEmpty()) {
        String at = graph.label(order.get(order.size() - 1));
        if (!reopenings.isEmpty() && (move.done() || random.nextInt(4) == 0)) {
          move = session.change(at, List.copyOf(reopenings));
          reopenings.clear();
        } else if (random.nextDouble() < chance) {
          int u = order.get(random.nextInt(order.size()));
          String head = graph.label(graph.neighbor(u, random.nextInt(graph.degree(u))));
          reopenings.add(new Change(graph.label(u), head, false, null));
          move = session.change(at, List.of(Change.closed(graph.label(u), head)));
        } else {
          order.add(graph.labels().indexOf(move.path().get(move.path().size() - 1)));
          move = session.report(report(graph, order.get(order.size() - 1)));
        }
      }
    }
    return order;
  }

  @Test
  void aLiveSessionWalksAsExploreDoesAndOutlastsClosures() {
    for (int seed = 0; seed < 4; seed++) {
      Graph graph =
          seed % 4 == 0 ? Kit.directedGraph(seed, 40) : Generator.STREET.generate(60, seed, true);
      for (Strategy strategy : List.of(Follow.of(STREETS), Robust.guarded(Follow.of(STREETS)))) {
        assertThat(drive(graph, strategy, 0, seed))
            .isEqualTo(
                IntStream.of(Explorer.run(graph, strategy, 0, false).vertices()).boxed().toList());
        assertThat(drive(graph, strategy, 0.2, seed))
            .doesNotHaveDuplicates()
            .hasSize(graph.vertexCount());
      }
    }
  }

  @Test
  void streetsHasAPolicyAndACardForEachKindOfGraph() {
    Model earlier = Model.load(UNDIRECTED);
    assertThat(Json.line(STREETS.parameters())).isEqualTo(Json.line(earlier.parameters()));
    assertThat(STREETS.card()).isEqualTo(earlier.card());
    Graph town = Generator.STREET.generate(300, 77, true);
    assertThat(Explorer.cost(town, Follow.of(STREETS), 0))
        .isEqualTo(Explorer.cost(town, Follow.of(STREETS.forKind(true)), 0))
        .isNotEqualTo(Explorer.cost(town, Follow.of(earlier), 0));
    Path file = folder.resolve("again.json");
    STREETS.save(file);
    assertThat(
            Cli.run("inspect {} --json", file).json().at("/onDirectedGraphs/directed").asBoolean())
        .isTrue();
    Path loop = Kit.write(folder, "loop.csv", "source,target,cost\na,b,1\nb,c,2\nc,a,3\n");
    assertThat(Cli.run("explore {} --directed --model streets", loop).ok().err())
        .doesNotContain("warning");
    assertThat(Cli.run("explore {} --directed --model {}", loop, UNDIRECTED).ok().err())
        .contains("without directions");
  }

  @Test
  void withoutCoordinatesStreetsTakesNnsStepsOnlyAmongOneWayStreets() {
    Strategy blind = Follow.of(Models.withoutCoordinates(STREETS));
    Graph oneWay = Generator.STREET.generate(400, 1, true);
    Graph twoWay = oneWay.undirected().asDirected();
    assertThat(Explorer.explore(oneWay, blind).order())
        .isEqualTo(Explorer.explore(oneWay, Algorithms.nearestNeighbor()).order());
    assertThat(Explorer.explore(twoWay, blind).order())
        .isNotEqualTo(Explorer.explore(twoWay, Algorithms.nearestNeighbor()).order());
  }

  private Cli train(String entry) {
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "models: [{train: policy, name: both, steps: 2, undirected: '%s', %s}]"
                .formatted(UNDIRECTED, entry));
    return Cli.run("run {} --out {}", config, folder.resolve("out"));
  }

  @Test
  void anUndirectedPolicyIsJoinedOnlyToADirectedOne() {
    assertThat(train("graphs: {generate: street, size: 40, count: 2}").err())
        .contains("only for a policy that is trained on directed graphs");
  }

  @Test
  @Tag("slow")
  void aPolicyLearnsDirectedSamplesWithTheForecastAsItsTeacher() {
    Path world =
        Kit.write(
            folder,
            "world.yaml",
            "directed: true\n"
                + "graph: {generate: street, size: 60}\n"
                + "costs: [{kind: gamma, shape: 30}]");
    JsonNode card =
        Cli.run(
                "train policy --distribution {} --count 20 --steps 30 --json --out {}",
                world,
                folder.resolve("m.json"))
            .json();
    assertThat(card.get("directed").asBoolean()).isTrue();
    assertThat(card.at("/settings/teacher").asText()).isEqualTo("forecast");
    assertThat(card.at("/validation/ratio").asDouble()).isLessThan(0.8);
  }

  @Test
  @Tag("slow")
  void aConfigJoinsTheTrainedPolicyToTheUndirectedOne() {
    train("graphs: {generate: street, size: 40, count: 2, directed: true}").ok();
    JsonNode card = Cli.run("inspect {} --json", folder.resolve("out/models/both.json")).json();
    assertThat(card.get("data"))
        .isEqualTo(Cli.run("inspect {} --json", UNDIRECTED).json().get("data"));
    assertThat(card.at("/onDirectedGraphs/settings/teacher").asText()).isEqualTo("policy");
  }
}
