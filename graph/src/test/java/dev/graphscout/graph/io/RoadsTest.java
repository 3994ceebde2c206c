package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.text.Figures;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsTest {
  // Two streets between a and b, the dearer one drawn backwards, and an island.
  private static final String GRAPHML =
      """
      <graphml><key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
      <key id="w" for="edge" attr.name="length"/><key id="g" for="edge" attr.name="geometry"/>
      <key id="n" for="edge" attr.name="name"/><graph edgedefault="undirected">
      <node id="island"><data key="x">9</data><data key="y">9</data></node>
      <node id="a"><data key="x">0</data><data key="y">0</data></node>
      <node id="b"><data key="x">4</data><data key="y">0</data></node>
      <node id="c"><data key="x">5</data><data key="y">0</data></node>
      <edge source="a" target="b"><data key="w">9</data><data key="n">['Hill', "King's"]</data>
      <data key="g">LINESTRING (4 0, 3 3, 1 3, 0 0)</data></edge>
      <edge source="b" target="a"><data key="w">5.5</data><data key="n">Low</data>
      <data key="g">LINESTRING (4 0, 3 -1, 1 -1, 0 0)</data></edge>
      <edge source="b" target="c"><data key="w">1</data>
      <data key="g">LINESTRING (700 700, 701 705, 702 700)</data></edge>
      </graph></graphml>
      """;
  private static final ReadOptions LARGEST = ReadOptions.defaults().largestComponent(true);

  @TempDir Path folder;

  private static String road(Graph graph, String from, String to) {
    Road road = Roads.of(graph, graph.labels().indexOf(from), graph.labels().indexOf(to));
    return road.name()
        + road.bends().stream()
            .map(bend -> Figures.plain(bend.x()) + " " + Figures.plain(bend.y()))
            .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRoadIsThatOfTheKeptCostHoweverTheGraphIsCutAndOrdered(boolean directed) {
    Path file = Kit.write(folder, "map.graphml", GRAPHML);
    ReadOptions options = LARGEST.directed(directed).round(ReadOptions.Rounding.UP);
    for (Graph graph :
        List.of(
            Shuffle.of(GraphFiles.read(file, options), 3),
            Shuffle.of(SampleFiles.read(folder, options), 3).graph(0))) {
      assertThat(road(graph, "a", "b")).isEqualTo("Low[1 -1, 3 -1]");
      assertThat(road(graph, "b", "a")).isEqualTo("Low[3 -1, 1 -1]");
      assertThat(road(graph, "b", "c")).as("a shape that lies elsewhere").isEqualTo("[]");
    }
    assertThat(road(GraphFiles.read(file, options.merge(Merge.MAX)), "a", "b"))
        .isEqualTo("Hill; King's[1 3, 3 3]");
  }

  @Test
  void aProjectedShapeIsPlacedByTheDegreesOfItsEnds() {
    String text =
        """
        <graphml><key id="x" for="node"/><key id="y" for="node"/><key id="lon" for="node"/>
        <key id="lat" for="node"/><key id="length" for="edge"/><key id="geometry" for="edge"/><graph>
        <node id="a"><data key="x">5000</data><data key="y">7000</data>
        <data key="lon">10</data><data key="lat">60</data></node>
        <node id="b"><data key="x">5000</data><data key="y">7100</data>
        <data key="lon">10</data><data key="lat">60.001</data></node>
        <edge source="a" target="b"><data key="length">241</data>
        <data key="geometry">LINESTRING (5000 7000, 5100 7000, 5000 7100)</data></edge>
        </graph></graphml>
        """;
    Point bend = Roads.of(GraphFiles.read(Kit.write(folder, "map", text)), 0, 1).bends().get(0);
    assertThat(new double[] {bend.x(), bend.y()})
        .containsExactly(new double[] {10.002, 60}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"\"oneway\":\"no\" | 0 0 | 4 0", "\"u\":\"a\",\"v\":\"b\",\"oneway\":false | a | b"})
  void geoJsonGivesShapesAndNames(String properties, String from, String to) {
    String text =
        """
        {"type":"Feature","properties":{"name":["Hill","Dale"],%s},
        "geometry":{"type":"LineString","coordinates":[[0,0],[1,3],[3,3],[4,0]]}}
        """
            .formatted(properties);
    Graph graph = GraphFiles.read(Kit.write(folder, "map", text), LARGEST.directed(true));
    assertThat(road(graph, from, to)).isEqualTo("Hill; Dale[1 3, 3 3]");
    assertThat(road(graph, to, from)).isEqualTo("Hill; Dale[3 3, 1 3]");
  }
}
