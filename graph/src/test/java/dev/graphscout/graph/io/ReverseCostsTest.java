package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables that give each row's cost in both directions, as pgRouting's do. */
class ReverseCostsTest {
  private static final ReadOptions DIRECTED = ReadOptions.defaults().directed(true);

  @TempDir Path folder;

  private Graph directed(String text) {
    return GraphFiles.read(Kit.write(folder, "graph", text), DIRECTED);
  }

  private List<String> warnings(String text) {
    List<String> notes = new ArrayList<>();
    GraphFiles.read(
        Kit.write(folder, "graph", text),
        ReadOptions.defaults().merge(Merge.MIN).notes(notes::add));
    return notes.stream().filter(note -> note.contains("--directed")).toList();
  }

  @Test
  void theSignsOfReverseCostsHoldForAnotherWeight() {
    String ring = "source,target,length,cost,reverse_cost\na,b,2,-1,1\nb,c,3,-1,1\nc,a,4,1,1\n";
    Graph graph = directed(ring);
    assertThat(graph.edgeCount()).isEqualTo(4);
    assertThat(graph.costBetween(1, 0)).isEqualTo(2);
    assertThat(warnings(ring)).singleElement().asString().contains("2 edges are one-way");
  }

  @Test
  void aTagClosesTheWayBackThatAHugeReverseCostLeavesOpen() {
    String ring =
        "source,target,cost,reverse_cost,length,oneway\n"
            + "a,b,1,1000000,10,yes\n"
            + "b,c,2,1000000,10,yes\n"
            + "c,a,30,30,100,no\n";
    assertThat(directed(ring).edgeCount()).isEqualTo(4);
    assertThat(warnings(ring)).singleElement().asString().contains("2 edges are one-way");
    assertThat(
            directed(ring.replace("cost", "cost_s").replace("1000000", "-1").replace("yes", ""))
                .edgeCount())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,1,-1", "closed,1,", "-1,1,"})
  void theWeightDoesNotChangeWhichArcsThereAre(String cells) {
    Path ring =
        Kit.write(
            folder,
            "ring.csv",
            "source,target,cost,reverse_cost,oneway\na,b," + cells + "\nb,c,9,9,no\nc,a,9,9,no\n");
    for (ReadOptions options : List.of(DIRECTED, DIRECTED.unweighted(true))) {
      Graph graph = GraphFiles.read(ring, options);
      assertThat(graph.edgeCount()).isEqualTo(5);
      assertThat(graph.costBetween(1, 0)).isEqualTo(1);
    }
  }

  @Test
  void theBooleansOfPostgresAreTags() {
    String ring = "source,target,cost,reverse_cost,oneway\na,b,1,1,f\nb,c,2,-1,t\nc,a,3,3,t\n";
    assertThat(directed(ring).edgeCount()).isEqualTo(4);
  }

  @Test
  void anotherWeightDoesNotOpenADirectionOfProhibitiveCost() {
    String text =
        "source,target,km,cost,reverse_cost\na,b,1,0.02,1000000\nb,c,5,0.1,9\nc,a,5,0,0.1\n";
    List<String> notes = new ArrayList<>();
    Path ring = Kit.write(folder, "ring.csv", text);
    Graph graph = GraphFiles.read(ring, DIRECTED.weight("km").notes(notes::add));
    assertThat(graph.edgeCount()).isEqualTo(5);
    assertThat(graph.costBetween(0, 1)).isEqualTo(1);
    assertThat(notes).anyMatch(note -> note.endsWith("are read as one-way: 1"));
    assertThat(GraphFiles.read(ring, DIRECTED.weight("cost")).costBetween(1, 0)).isEqualTo(1e6);
  }

  @Test
  void aNegativeReverseCostClosesAnArcThatAnotherSampleHas() {
    String day = "source,target,cost,reverse_cost,length\na,b,1,1,10\nb,c,1,1,10\nc,a,1,1,100\n";
    List<Path> days =
        List.of(
            Kit.write(folder, "1.csv", day),
            Kit.write(folder, "2.csv", day.replace("1,10\n", "-1,10\n")));
    CostSamples samples = SampleFiles.read(days, DIRECTED.weight("length"));
    assertThat(samples.graph(0).edgeCount()).isEqualTo(6);
    assertThat(samples.graph(1).edgeCount()).isEqualTo(4);
  }

  @Test
  void anUndirectedReadingKeepsTheFirstOpenCostAndWarnsOfTheOther() {
    String path = "source,target,cost,reverse_cost\na,b,5,1\nb,c,-1,2\nc,d,3,NA\n";
    Graph graph = GraphFiles.read(Kit.write(folder, "path.csv", path));
    assertThat(graph.listed().costs()).containsExactly(5, 2, 3);
    assertThat(warnings(path))
        .singleElement()
        .asString()
        .contains("1 edge is one-way", "1 pair differs by direction;");
    Path shut =
        Kit.write(
            folder,
            "shut.csv",
            "source,target,cost,reverse_cost,length\na,b,1,1,10\nb,c,1,1,10\na,c,-1,-1,1\n");
    assertThat(GraphFiles.read(shut).edgeCount()).isEqualTo(2);
    assertThat(
            GraphFiles.read(shut, ReadOptions.defaults().missing("1").unweighted(true)).edgeCount())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,1,T", "1000000,1,REVERSED", "\u22121,1,", "9999,1,2"})
  void eachWayToCloseADirectionCountsBesideAnotherWeight(String cells) {
    Path ring =
        Kit.write(
            folder,
            "ring.csv",
            "source,target,length,cost,reverse_cost,oneway\na,b,1,"
                + cells
                + "\nb,c,2,2,2,B\nc,a,4,4,4,B\n");
    Graph graph = GraphFiles.read(ring, DIRECTED.missing("9999"));
    assertThat(graph.edgeCount()).isEqualTo(5);
    assertThat(graph.costBetween(1, 0)).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,1,ja", "1,n/a?,no"})
  void anUnreadableDirectionIsRefusedBesideAnotherWeight(String cells) {
    String path =
        "source,target,length,cost,reverse_cost,oneway\na,b,1,1,1,no\nb,c,1," + cells + "\n";
    assertThatThrownBy(() -> directed(path))
        .hasMessageContaining(cells.contains("ja") ? "'ja'" : "'n/a?'");
    assertThat(warnings(path)).isEmpty();
  }

  @Test
  void twoMissingCostsCloseNoDirectionOfAnotherWeight() {
    Path path =
        Kit.write(
            folder,
            "path.csv",
            "source,target,cost,reverse_cost,length\na,b,999,999,10\nb,c,2,3,20\n");
    assertThat(GraphFiles.read(path, DIRECTED.missing("999")).listed().costs())
        .containsExactly(10, 10, 20, 20);
  }

  @Test
  void aReverseCostGivesTheWayBack() {
    Graph graph =
        directed(
            "id,source,target,cost,reverse_cost,one_way\n"
                + "1,a,b,1,50,2\n"
                + "2,b,c,2,-1,1\n"
                + "3,a,c,-1,7,-1\n");
    assertThat(graph.edgeCount()).isEqualTo(4);
    assertThat(
            new double[] {
              graph.costBetween(0, 1),
              graph.costBetween(1, 0),
              graph.costBetween(1, 2),
              graph.costBetween(2, 0)
            })
        .containsExactly(1, 50, 2, 7);
  }
}
