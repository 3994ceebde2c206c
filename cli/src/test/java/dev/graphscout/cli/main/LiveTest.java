package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.model.Model;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real life adds to the live protocol, and what can be learned from its journals. */
class LiveTest {
  private static final String A =
      "{'vertex':'a','edges':[{'to':'b','cost':1},{'to':'c','cost':5}]}";
  private static final String B =
      "{'vertex':'b','edges':[{'to':'a','cost':1},{'to':'d','cost':9}]}";
  private static final String C =
      "{'vertex':'c','edges':[{'to':'a','cost':5},{'to':'d','cost':2}]}";
  private static final String D =
      "{'vertex':'d','edges':[{'to':'b','cost':9},{'to':'c','cost':2}]}";
  private static final String CLOSE_AB =
      "{'at':'b','changes':[{'from':'b','to':'a','closed':true}]}";

  @TempDir Path folder;

  private List<String> talk(String options, String... lines) {
    return Cli.feed(
            String.join("\n", lines).replace('\'', '"'),
            "live --journal {} " + options,
            folder.resolve("journal"))
        .ok()
        .out()
        .replace('"', '\'')
        .lines()
        .toList();
  }

  @Test
  void homeIsFoundAgainThroughUnexploredGround() {
    List<String> replies = talk("", A, B, CLOSE_AB, D, C);
    assertThat(replies.get(2)).contains("'path':['b','d'],'cost':10.0", "no way home is known");
    assertThat(replies.get(4))
        .contains("'done':true,'path':['c','a'],'cost':17.0", "'unreached':[]");
  }

  @Test
  void aSearcherWithNoWayHomeIsToldSo() {
    assertThat(talk("", A, B, CLOSE_AB, "{'skip':'d'}").get(3))
        .contains("'path':['b']", "'unreached':['c','d'],'stranded':true", "no way home exists");
  }

  @Test
  void aStopPaysOnlyForTheWaySoFarAndTheOdometerOverrulesAll() {
    List<String> replies =
        talk("", A, B, "{'at':'a','changes':[]}", "{'spent':100}", "{'finish':true}");
    assertThat(replies.get(2)).contains("'path':['a','c'],'cost':7.0");
    assertThat(replies.get(3)).contains("'cost':105.0");
    assertThat(replies.get(4))
        .contains("'done':true,'path':['a'],'cost':100.0", "'unreached':['c','d']");
  }

  @Test
  void onlyADivertedReportMayNameAnotherVertex() {
    List<String> replies = talk("", A, C, C.replace("]}", "],'diverted':true}"));
    assertThat(replies.get(1)).contains("'error'");
    assertThat(replies.get(2)).contains("'path':['c','d'],'cost':7.0");
  }

  @Test
  void theWayHomeCanStillChangeIfTheSessionIsKeptOpen() {
    assertThat(
            talk(
                    "--keep-open",
                    A,
                    B,
                    C,
                    D,
                    "{'at':'c','changes':[{'from':'a','to':'c','closed':true}]}")
                .get(4))
        .contains("'path':['c','d','b','a'],'cost':23.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'at':'c'}",
        "{'at':'z'}",
        "{'skip':'z'}",
        "{'spent':-1}",
        "{'at':'a','changes':[{'from':'b','to':'c','closed':true}]}",
        "{'at':'a','changes':[{'from':'a','to':'c','closed':true},{'from':'a','to':'b','cost':-1}]}",
        "{'at':'a','changes':[{'from':'a','to':'c'}]}",
        "{'finish':1}"
      })
  void badInputChangesNothing(String bad) {
    List<String> replies = talk("", A, B, bad, "{'status':true}", C);
    assertThat(replies.get(2)).startsWith("{'error'");
    assertThat(replies.get(3)).isEqualTo(replies.get(1));
    assertThat(replies.get(4)).contains("'path':['c','d'],'cost':9.0");
  }

  @Test
  void whatLooksLikeAMistakeGetsAWarning() {
    // The basic scheme begins with NN's step, whatever a useless map suggests.
    String options =
        "--robust basic --map " + Kit.write(folder, "map.csv", "source,target,cost\nx,y,1\n");
    List<String> replies =
        talk(
            options,
            A.replace("]}", "],'speed':3}"),
            B.replace("'cost':1", "'cost':2"),
            "{'finish':true}");
    assertThat(replies.get(0)).contains("'speed' is unknown", "knows none of these labels");
    assertThat(replies.get(1)).contains("keeps its cost 1, not 2");
    assertThat(talk(options, "{'status':true}").get(0)).contains("already finished");
  }

  @Test
  void whatWasSpentBeforeTheFirstStepIsPartOfTheWalk() {
    Path journal = folder.resolve("journal");
    Path walk = folder.resolve("walk.csv");
    talk(
        "",
        "{'vertex':'a','edges':[{'to':'b','cost':1}],'spent':3}",
        "{'vertex':'b','edges':[{'to':'a','cost':1}]}");
    assertThat(Cli.run("replay {} --walk {} --json", journal, walk).cost()).isEqualTo(5);
    assertThat(walk).content().contains(",b,4,4,").contains(",a,1,5,");
  }

  @Test
  void aJournalIsDrawnWhileItsSessionRuns() {
    Graph town = Generator.STREET.generate(30, 1);
    Path journal = folder.resolve("journal");
    try (Session session = Session.open(Algorithms.nearestNeighbor(), journal)) {
      Move move = session.report(report(town, town.label(0), Set.of()));
      session.report(report(town, move.target(), Set.of()));
      JsonNode facts =
          Cli.run("replay {} --report {} --json", journal, folder.resolve("walk.html")).json();
      assertThat(facts.get("explored").asInt()).isEqualTo(2);
      assertThat(facts.get("cost").asDouble()).isEqualTo(move.cost());
      assertThat(folder.resolve("walk.html")).content().contains("under way");
    }
  }

  private static Report report(Graph town, String label, Set<Set<String>> closed) {
    int v = town.labels().indexOf(label);
    return new Report(
        label,
        null,
        IntStream.range(0, town.degree(v))
            .map(i -> town.neighbor(v, i))
            .mapToObj(
                u ->
                    new Report.Edge(
                        town.label(u),
                        town.costBetween(u, v),
                        null,
                        town.coordinates(u).orElse(null),
                        closed.contains(Set.of(label, town.label(u))) ? true : null))
            .toList(),
        town.coordinates(v).orElse(null));
  }

  /** One day with its own traffic. A closed road is found only when the van is about to take it. */
  private static double survey(Graph town, int day, Set<Set<String>> closed, Session session) {
    SplittableRandom random = new SplittableRandom(day);
    Graph today =
        town.listed()
            .topology()
            .withCosts(
                Arrays.stream(town.listed().costs())
                    .map(cost -> cost * random.nextDouble(0.9, 1.1))
                    .toArray());
    try (session) {
      Move move = session.report(report(today, town.label(0), Set.of()));
      while (true) {
        List<String> path = move.path();
        OptionalInt barrier =
            IntStream.range(1, path.size())
                .filter(i -> closed.contains(Set.of(path.get(i - 1), path.get(i))))
                .findFirst();
        if (barrier.isPresent()) {
          String at = path.get(barrier.getAsInt() - 1);
          move =
              session.change(at, List.of(new Change(at, path.get(barrier.getAsInt()), true, null)));
        } else if (move.done()) {
          return move.cost();
        } else {
          move = session.report(report(today, move.target(), closed));
        }
      }
    }
  }

  @Test
  @Tag("slow")
  void aForecastFromTenDaysOfJournalsBeatsNnOnTheEleventh() {
    Graph town = Generator.STREET.generate(150, 3);
    Topology roads = town.listed().topology();
    Set<Set<String>> closed =
        IntStream.range(0, roads.edgeCount())
            .filter(e -> e % 11 == 5)
            .mapToObj(e -> Set.of(town.label(roads.source(e)), town.label(roads.target(e))))
            .collect(Collectors.toSet());
    List<Object> files = new ArrayList<>(List.of(folder.resolve("forecast.json")));
    for (int day = 1; day <= 10; day++) {
      files.add(folder.resolve("day" + day + ".jsonl"));
      survey(town, day, closed, Session.open(Algorithms.nearestNeighbor(), (Path) files.get(day)));
    }
    Cli.run("train forecast --out {}" + " --samples {}".repeat(10), files.toArray()).ok();
    Strategy forecast = Robust.guarded(Follow.of(Model.load((Path) files.get(0))));
    assertThat(survey(town, 11, closed, Session.open(forecast)))
        .isLessThan(0.95 * survey(town, 11, closed, Session.open(Algorithms.nearestNeighbor())));
  }
}
