package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where vertices lie, and how lines meet. */
class PlacesTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions plain = ReadOptions.defaults().notes(notes::add);

  private Graph path(String... places) {
    StringBuilder text =
        new StringBuilder(
            "<graphml><key id='x' attr.name='x'/><key id='y' attr.name='y'/>"
                + "<key id='w' for='edge' attr.name='length'/><graph>");
    for (int v = 0; v < places.length; v++) {
      text.append("<node id='n%d'>".formatted(v))
          .append(
              places[v].replaceFirst("(.+) (.+)", "<data key='x'>$1</data><data key='y'>$2</data>"))
          .append("</node>");
      if (v > 0) {
        text.append(
            "<edge source='n%d' target='n%d'><data key='w'>1</data></edge>".formatted(v - 1, v));
      }
    }
    return GraphFiles.read(Kit.write(folder, "g.graphml", text + "</graph></graphml>"), plain);
  }

  @Test
  void aVertexWithoutAPlaceIsDrawnAmidItsNeighboursButShowsAModelNone() {
    Graph graph = path("0 0", "", "4 2");
    assertThat(graph.coordinates(1)).isEmpty();
    assertThat(graph.coordinates(2)).contains(new Point(4, 2, false));
    assertThat(graph.coordinates().orElseThrow().x()).containsExactly(0, 2, 4);
    assertThat(notes).singleElement().asString().contains("no coordinates for 1", "'n1'");

    Path copy = folder.resolve("copy.graphml");
    GraphFiles.write(copy, graph);
    CostSamples days = SampleFiles.read(List.of(copy, copy), plain);
    assertThat(days.graph(1).coordinates(1)).isEmpty();
    assertThat(days.graph(1).coordinates(2)).isPresent();
  }

  @Test
  void aFewPlacesAreNoMap() {
    assertThat(path("0 0", "", "").coordinates()).isEmpty();
    assertThat(notes).singleElement().asString().contains("most vertices have no coordinates");
  }

  @Test
  void aRegionAround180DegreesStaysTogether() {
    Coordinates points = Coordinates.ofDegrees(new double[] {179.99, -179.99}, new double[2]);
    assertThat(points.distance(0, 1)).isCloseTo(2224, within(1.0));
    assertThat(points.east(1)).isEqualTo(-179.99);
  }

  /** Each line is its properties, a semicolon and its coordinates. */
  private Graph lines(String... lines) {
    String features =
        List.of(lines).stream()
            .map(
                line ->
                    line.replaceFirst(
                        "(.*);(.*)",
                        "{'properties':{$1},'geometry':{'type':'LineString','coordinates':$2}}"))
            .collect(Collectors.joining(",", "{'features':[", "]}"));
    return GraphFiles.read(Kit.write(folder, "g.geojson", features.replace('\'', '"')), plain);
  }

  @Test
  void linesMeetAcross180Degrees() {
    assertThat(lines(";[[179,5],[180,5]]", ";[[-180,5],[-179,5]]").vertexCount()).isEqualTo(3);
  }

  @Test
  void rareNamesOfEndsCountOnlyWhereTheyFitAndMatter() {
    String first = "'from_stop':1,'to_stop':2;[[0,0],[1,1],[2,0]]";
    assertThat(lines(first, "'from_stop':2,'to_stop':3;[[2,0],[1,1],[0,2]]").labels().asList())
        .containsExactly("1", "2", "3");
    assertThat(lines(first, "'from_stop':2,'to_stop':3;[[2,0],[3,0]]").labels().asList())
        .containsExactly("0 0", "2 0", "3 0");
    // These are ranges of house numbers.
    assertThat(
            lines(
                    "'from_address':1,'to_address':9;[[0,0],[1,0],[2,0]]",
                    "'from_address':1,'to_address':9;[[1,0],[1,1]]")
                .vertexCount())
        .isEqualTo(4);
  }
}
