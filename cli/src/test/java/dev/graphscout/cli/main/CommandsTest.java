package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;
  private Path graph;
  private Path model;

  @BeforeEach
  void generate() {
    graph = folder.resolve("my town.graphml");
    model = folder.resolve("model.json");
    Cli.run("generate street --size 60 --out {}", graph).ok();
  }

  private Path distribution() {
    return Kit.write(
        folder, "d.yaml", "graph: my town.graphml\ncosts: {kind: lognormal, sigma: 0.1}");
  }

  private Path samples() {
    Path samples = folder.resolve("samples.csv");
    Cli.run("sample {} --count 20 --out {}", distribution(), samples).ok();
    return samples;
  }

  private JsonNode trainTour(Path samples) {
    return Cli.run("train tour --samples {} --out {} --json", samples, model).json();
  }

  @Test
  void aTrainedTourCostsOnItsSamplesWhatTrainingSaid() {
    Path samples = samples();
    double trained = trainTour(samples).get("empiricalCost").asDouble();
    List<JsonNode> runs =
        Cli.run("explore --samples {} --model {} --robust none --json", samples, model).lines();
    assertThat(runs.stream().mapToDouble(run -> run.get("cost").asDouble()).sum() / 20)
        .isCloseTo(trained, within(1e-6));
  }

  @Test
  void aModelIsFollowedUnderTheGuardedSchemeByDefault() {
    trainTour(samples());
    JsonNode guarded = Cli.run("explore {} --model {} --json", graph, model).json();
    assertThat(guarded.fieldNames())
        .toIterable()
        .contains("vertices", "edges", "mst", "cost", "ratio", "order", "split", "bound");
    assertThat(guarded.get("strategy").asText()).startsWith("guarded");
  }

  @Test
  void trainingWarnsOfAModelThatLosesToNn() {
    assertThat(Cli.run("train tree --samples {} --out {}", samples(), model).ok().err())
        .contains("loses to NN");
  }

  @Test
  void evaluationGivesAVerdictOnEachModel() {
    Path samples = samples();
    Path tree = folder.resolve("tree.json");
    trainTour(samples);
    Cli.run("train tree --samples {} --out {}", samples, tree).ok();
    assertThat(
            Cli.run("evaluate --samples {} --model {} {} --errors 0.3", samples, model, tree)
                .ok()
                .out())
        .contains(
            "model.json beats NN", "tree.json loses to NN", "synthetic 0.3", "dfs", "guarded");
  }

  @Test
  void inspectingAModelShowsItsCard() {
    trainTour(samples());
    assertThat(Cli.run("inspect {}", model).ok().out())
        .contains("not exact", "95% interval", "an estimate", "best lambda");
  }

  @Test
  void inspectingSamplesCountsThem() {
    assertThat(Cli.run("inspect {} --json", samples()).json().get("samples").asInt()).isEqualTo(20);
  }

  @Test
  void theWalkFileAddsUpToTheCost() throws IOException {
    Path walk = folder.resolve("walk.csv");
    Path report = folder.resolve("map.html");
    double cost =
        Cli.run(
                "explore {} --algorithm hdfs --robust basic --start 7 --walk {} --report {} --json",
                graph,
                walk,
                report)
            .cost();
    List<String[]> rows =
        Files.readAllLines(walk).stream().skip(1).map(row -> row.split(",")).toList();
    assertThat(List.of(rows.get(0)[1], rows.get(rows.size() - 1)[1])).containsOnly("7");
    assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[2])).sum()).isEqualTo(cost);
    assertThat(rows).filteredOn(row -> row[5].equals("true")).hasSize(60);
    assertThat(report).content().contains("\"maps\":[{");
  }

  @Test
  void aReportCallsAModelWhatTheUserDid() {
    Path report = folder.resolve("map.html");
    Cli.run("explore {} --model streets --report {}", graph, report).ok();
    assertThat(report)
        .content()
        .contains(": streets, guarded</h1>")
        .doesNotContain("guarded(policy");
  }

  @Test
  void evaluateWritesAReportButNotOverItsInput() {
    Path report = folder.resolve("report.html");
    String line = "evaluate --graphs {} --starts 3 --model streets --errors 0.3,matched";
    assertThat(Cli.run(line + " --report {}", graph, report).ok().out())
        .isEqualTo(Cli.run(line, graph).out());
    assertThat(report)
        .content()
        .contains(
            "The cost of streets differs from that of its matched synthetic",
            "perfect tour",
            "The walk on",
            "<pre>scout evaluate --graphs");
    assertThat(Cli.run(line + " --report {}", graph, graph).status()).isEqualTo(2);
  }

  @Test
  void aSolvedTourCanBeFollowedAndIsNoWorseThanChristofides() {
    Path tour = folder.resolve("best.tour");
    JsonNode solved = Cli.run("solve {} --out {} --json", graph, tour).json();
    Cli followed = Cli.run("explore {} --tour {} --robust none --json", graph, tour);
    assertThat(followed.cost())
        .isEqualTo(solved.get("cost").asDouble())
        .isLessThanOrEqualTo(Cli.run("solve {} --method christofides --json", graph).cost());
    assertThat(followed.err()).isEmpty();
  }

  @Test
  void aPerturbedTourCostsWhatPerturbSaid() {
    Path tour = folder.resolve("best.tour");
    Cli.run("solve {} --out {}", graph, tour).ok();
    double spoilt =
        Cli.run("perturb tour {} --from {} --error 0.5 --out {} --json", graph, tour, model).cost();
    assertThat(Cli.run("explore {} --model {} --robust none --json", graph, model).cost())
        .isEqualTo(spoilt);
  }

  @Test
  void anErrorOutOfReachGivesAWarning() {
    assertThat(Cli.run("perturb tree {} --error 99 --out {}", graph, model).ok().err())
        .contains("cannot be reached");
  }

  @Test
  void aTourThatSkipsAheadSuggestsExpanding() {
    Path skipping =
        Kit.write(
            folder,
            "t.txt",
            IntStream.range(0, 60).mapToObj(k -> k * 7 % 60 + "\n").collect(Collectors.joining()));
    assertThat(Cli.run("explore {} --tour {}", graph, skipping).ok().err()).contains("--expand");
  }

  @Test
  void epsilonSetsTheNumberOfSamplesOrIsRefusedWithIt() {
    Path uniform = Kit.root().resolve("configs/distributions/uniform.yaml");
    JsonNode card =
        Cli.run(
                "train tree --distribution {} --epsilon 1000 --eta-max 10000 --out {} --json",
                uniform,
                model)
            .json();
    assertThat(card.at("/data/samples").asInt()).isEqualTo(4422);
    assertThat(card.at("/pac/guaranteed").asBoolean()).isTrue();
    assertThat(
            Cli.run(
                    "train tree --distribution {} --epsilon 0.1 --eta-max 10000 --out {}",
                    uniform,
                    model)
                .err())
        .contains("requires 442,", "would take about");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "tour", "forecast"})
  void aModelOfAnotherMapNeedsAllowDrift(String kind) {
    Path other = folder.resolve("grown.csv");
    Cli.run("generate grid --size 70 --out {}", other).ok();
    Cli.run("train {} --distribution {} --count 5 --out {}", kind, distribution(), model).ok();
    Cli refused = Cli.run("explore {} --model {}", other, model);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err())
        .contains("model.json", "lacks the graph's vertex '61'", "--allow-drift");
    assertThat(
            Cli.run("explore {} --model {} --allow-drift --robust none --json", other, model)
                .json()
                .get("fallbacks")
                .asInt())
        // A forecast plans for new vertices too; the others leave all ten to NN.
        .matches(fallbacks -> kind.equals("forecast") ? fallbacks == 0 : fallbacks >= 10);
  }

  /** One vertex, one free edge, and several free edges. */
  static List<String> freeGraphs() {
    return List.of("a,a,0", "a,b,0", "a,b,0/b,c,0/c,a,0/c,d,0/d,e,0");
  }

  private static Stream<Arguments> onFreeGraphs(String... cases) {
    return freeGraphs().stream()
        .flatMap(edges -> Stream.of(cases).map(each -> Arguments.of(edges, each)));
  }

  static Stream<Arguments> freeWalks() {
    return onFreeGraphs(
        "explore {} --json",
        "explore {} --algorithm blocking --robust guarded --json",
        "explore {} --model streets --json",
        "explore {} --model complete --allow-drift --json",
        "solve {} --json",
        "solve {} --method christofides --json");
  }

  static Stream<Arguments> freeModels() {
    return onFreeGraphs("tree", "tour", "forecast", "policy --steps 2");
  }

  private Path tiny(String edges) {
    return Kit.write(folder, "tiny.csv", "source,target,cost\n" + edges.replace('/', '\n'));
  }

  @ParameterizedTest
  @MethodSource("freeWalks")
  void aFreeGraphIsWalkedAtNoCost(String edges, String line) {
    assertThat(Cli.run(line, tiny(edges)).cost()).isZero();
  }

  @ParameterizedTest
  @MethodSource("freeModels")
  @Tag("slow")
  void aModelOfAFreeGraphCostsNothingAndTiesWithNn(String edges, String kind) {
    Path samples =
        Kit.write(
            folder,
            "two.csv",
            "source,target,s,t\n" + edges.replace("0", "0,0").replace('/', '\n'));
    assertThat(
            Cli.run("train " + kind + " --samples {} --out {} --json", samples, model)
                .json()
                .get("empiricalCost")
                .asDouble())
        .isZero();
    assertThat(
            Cli.run("evaluate --samples {} --model {} --errors 0 --json", samples, model).lines())
        .allMatch(row -> row.get("againstNn").asDouble() == 1);
  }

  @ParameterizedTest
  @MethodSource("freeGraphs")
  void noErrorCanBeReachedOnAFreeGraph(String edges) {
    assertThat(Cli.run("perturb tour {} --error 1 --out {}", tiny(edges), model).ok().err())
        .contains("cannot be reached");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "explore {} --start nowhere | 'nowhere' is not a vertex",
        "explore {} --robust basic --lambda -1 | at least 0",
        "explore {} --algorithm bfs | none of nn",
        "explore {} --model absent | complete, grids, streets",
        "explore {} --algorithm nn --model streets | only one",
        "explore {} --expand | only for --tour",
        "explore {} --wieght x | --weight",
        "solve {} --time soon | such as 500ms",
        "explore {} --threads 0 | --threads",
        "explore --samples {} | no table of samples",
        "explore absent.csv | no such file",
        "explore {} --model complete | complete graphs",
        "generate rosenkrantz --size 5 --out {} | --level",
        "train tree --graphs {} --out unused.json | samples of one graph"
      })
  void badInputExitsWith2AndAMessage(String line, String message) {
    Cli result = Cli.run(line, graph);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(message).doesNotContain("Exception", "\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explore",
        "train",
        "evaluate",
        "solve",
        "perturb",
        "generate",
        "sample",
        "inspect",
        "run",
        "live"
      })
  void everyCommandHasAnExampleAndCompletion(String command) {
    assertThat(Cli.run(command + " --help").ok().out())
        .containsPattern("Example:\\R.*scout " + command);
    assertThat(Cli.run("completion").ok().out()).contains("_picocli_scout_" + command);
  }

  @Test
  void theShippedConfigsAreValid() {
    for (String config :
        List.of(
            "configs/quickstart",
            "configs/studies/consistency-robustness",
            "configs/studies/learned-or-synthetic",
            "configs/studies/sample-size",
            "configs/studies/shift",
            "configs/paper/rosenkrantz",
            "configs/paper/cities",
            "configs/paper/schemes",
            "models/complete")) {
      assertThat(
              Cli.run("run {} --data {} --dry-run", Kit.root().resolve(config + ".yaml"), folder)
                  .ok()
                  .out())
          .contains("in all");
    }
  }
}
