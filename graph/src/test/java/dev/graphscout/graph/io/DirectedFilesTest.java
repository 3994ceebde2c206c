package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectedFilesTest {
  private static final ReadOptions DIRECTED = ReadOptions.defaults().directed(true);

  @TempDir Path folder;

  private String read(String text) {
    return Kit.arcs(GraphFiles.read(Kit.write(folder, "graph", text), DIRECTED));
  }

  @Test
  void eachRowOfATableIsAnArc() {
    assertThat(read("from,to,cost\na,b,1\nb,a,5\nb,c,2\nc,a,3\nb,c,4\n"))
        .isEqualTo("a>b:1 b>a:5 b>c:2 c>a:3");
  }

  @Test
  void anEdgeOfGraphmlMayDifferFromTheDefault() {
    String text =
        """
        <graphml><key id="w" for="edge" attr.name="weight"/><graph edgedefault="%s">
        <edge source="a" target="b"><data key="w">1</data></edge>
        <edge source="b" target="c" directed="false"><data key="w">2</data></edge>
        <edge source="c" target="a" directed="true"><data key="w">3</data></edge>
        </graph></graphml>
        """;
    assertThat(read(text.formatted("directed"))).isEqualTo("a>b:1 b>c:2 c>a:3 c>b:2");
    assertThat(read(text.formatted("undirected"))).isEqualTo("a>b:1 b>a:1 b>c:2 c>a:3 c>b:2");
  }

  @ParameterizedTest
  @CsvSource({"hanoi, 422, 984, 75617751", "tel-aviv, 2546, 4575, 139693"})
  void aCityKeepsItsLargestStronglyConnectedPart(
      String city, int vertices, long arcs, String start) {
    Graph graph =
        GraphFiles.read(
            Kit.shared("data/cities/" + city + ".graphml"), DIRECTED.largestComponent(true));
    assertThat(List.of(graph.vertexCount(), graph.edgeCount(), graph.label(0)))
        .isEqualTo(List.of(vertices, arcs, start));
  }
}
