package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.io.ReadOptions.Layout;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.DateOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each option does to each format that obeys it, and where the formats keep their places. */
class ReadOptionsTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();
  private static final String PARALLEL = "from,to,cost\na,b,1.25\nb,a,3.75\nb,c,0.25\n";
  private static final String SQUARE = "0,1,2\n1,0,3\n2,1,0\n";
  private static final String ATSP =
      """
      TYPE: ATSP
      DIMENSION: 2
      EDGE_WEIGHT_TYPE: EXPLICIT
      EDGE_WEIGHT_FORMAT: FULL_MATRIX
      EDGE_WEIGHT_SECTION
      9999 3
      5 9999
      DISPLAY_DATA_SECTION
      1 0 0
      2 7 8
      """;
  // Degrees and minutes, with the latitude first. A degree is 111.3 km, and 1 is added.
  private static final String GEO =
      "DIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 -0.30 0\n3 0 1.00\n";
  private static final String XML =
      """
      <travellingSalesmanProblemInstance><graph>
      <vertex><edge cost="3">1</edge></vertex><vertex><edge cost="5">0</edge></vertex>
      </graph></travellingSalesmanProblemInstance>
      """;
  private static final String GRAPHML =
      """
      <graphml><key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
      <key id="l" for="edge" attr.name="length"><default>9</default></key>
      <key id="t" for="edge" attr.name="travel_time"/>
      <graph><node id="group"><graph>
      <node id="a"><data key="x">1</data><data key="y">2</data></node>
      <node id="b"><data key="x">7</data><data key="y">8</data></node>
      </graph></node><node id="c"><data key="x">3</data><data key="y">4</data></node>
      <edge source="c" target="b"><data key="t">2</data></edge>
      <edge source="a" target="b"><data key="l">5</data><data key="t">1</data></edge>
      </graph></graphml>
      """;
  private static final String GML =
      """
      graph [ node [ id 1 Longitude 1 Latitude 2 ] node [ id 2 Longitude 7 Latitude 8 ]
      edge [ source 1 target 2 weight 3 delay 5 ] ]
      """;
  private static final String OSRM =
      """
      {"durations": [[0, 3], [5, 0]], "distances": [[0, 70], [60, 0]],
       "sources": [{"location": [1, 2]}, {"location": [7, 8]}]}
      """;
  private static final String LINES =
      """
      {"features": [{"properties": {"p": "a", "q": "b", "length": 3, "toll": 5},
       "geometry": {"type": "LineString", "coordinates": [[1, 2], [7, 8]]}}]}
      """;
  private static final String PLACES =
      """
      {"crs": {"properties": {"name": "EPSG:25832"}}, "features": [
      {"properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [4, 4]}},
      {"id": "b", "geometry": {"type": "Point", "coordinates": [7, 8]}}]}
      """;
  private static final String MARKET = "%%MatrixMarket matrix coordinate ";
  private static final String GRID = "type octile\nheight 2\nwidth 8\nmap\n..@.....\n........\n";

  @TempDir Path folder;

  private Path write(String text) {
    return Kit.write(folder, "input", text);
  }

  static Stream<Arguments> graphs() {
    ReadOptions mean = PLAIN.merge(Merge.MEAN);
    return Stream.of(
        arguments(PARALLEL, PLAIN, "a b c | a-b:1.25 b-c:0.25"),
        arguments(PARALLEL, PLAIN.merge(Merge.MAX), "a b c | a-b:3.75 b-c:0.25"),
        arguments(PARALLEL, mean, "a b c | a-b:2.5 b-c:0.25"),
        arguments(PARALLEL, mean.round(ReadOptions.Rounding.NEAREST), "a b c | a-b:3 b-c:0"),
        arguments(PARALLEL, PLAIN.round(ReadOptions.Rounding.UP), "a b c | a-b:2 b-c:1"),
        arguments(PARALLEL, PLAIN.missing("1.250"), "a b c | a-b:3.75 b-c:0.25"),
        arguments("from,to\na,b\nb,c\n", PLAIN.unweighted(true), "a b c | a-b:1 b-c:1"),
        arguments("from,to,cost\na,b,1\nc,d,2\n", PLAIN.largestComponent(true), "a b | a-b:1"),
        arguments("from;to;cost\na;b;1.234\n", PLAIN.decimal('.'), "a b | a-b:1.234"),
        arguments("sample,from,to,cost\nx,a,b,1\ny,a,b,4\n", mean, "a b | a-b:2.5"),
        arguments(SQUARE, PLAIN.layout(Layout.MATRIX), "0 1 2 | 0-1:1 0-2:2 1-2:1"),
        arguments(SQUARE, PLAIN.layout(Layout.EDGES), "0 1 2 | 0-1:2 1-2:0"),
        arguments("a,0,0\nb,3,4\n", PLAIN.layout(Layout.POINTS), "a b | a-b:5"),
        arguments(
            ",a,b,c\na,0,1,2\nb,0,0,3\nc,0,0,0\n",
            PLAIN.merge(Merge.MAX),
            "a b c | a-b:1 a-c:2 b-c:3"),
        arguments(ATSP, mean, "1 2 | 1-2:4"),
        arguments(GEO, PLAIN, "1 2 3 | 1-2:56 1-3:112 2-3:125"),
        arguments(XML, mean, "0 1 | 0-1:4"),
        arguments("p edge 3 2\ne 1 2\ne 3 2\n", PLAIN.unweighted(true), "1 2 3 | 1-2:1 2-3:1"),
        arguments("p sp 2 2\na 1 2 -1\na 2 1 6\n", PLAIN.missing("-1"), "1 2 | 1-2:6"),
        arguments(GRAPHML, PLAIN, "a b c | a-b:5 b-c:9"),
        arguments(GRAPHML, PLAIN.weight("Travel Time"), "a b c | a-b:1 b-c:2"),
        arguments(GML, PLAIN.weight("delay"), "1 2 | 1-2:5"),
        arguments("a b {'weight': 3, 'toll': 5}\n", PLAIN.weight("toll"), "a b | a-b:5"),
        arguments(OSRM, mean, "0 1 | 0-1:4"),
        arguments(OSRM, PLAIN.weight("distance"), "0 1 | 0-1:60"),
        arguments(LINES, PLAIN, "1 2 7 8 | 1 2-7 8:3"),
        arguments(LINES, PLAIN.ends("p", "q").weight("toll"), "a b | a-b:5"),
        arguments(PLACES, PLAIN, "a b | a-b:5"),
        arguments(
            MARKET + "pattern symmetric\n2 2 1\n2 1\n", PLAIN.unweighted(true), "1 2 | 1-2:1"),
        arguments(MARKET + "integer general\n2 2 2\n2 1 3\n1 2 5\n", mean, "1 2 | 1-2:4"),
        arguments(GRID, PLAIN.cell(2).largestComponent(true), "r0c2 r0c3 | r0c2-r0c3:2"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("graphs")
  void optionsGiveTheGraph(String text, ReadOptions options, String graph) {
    assertThat(Kit.describe(GraphFiles.read(write(text), options))).isEqualTo(graph);
  }

  static Stream<Arguments> places() {
    Point lengths = new Point(7, 8, false);
    Point degrees = new Point(7, 8, true);
    return Stream.of(
        arguments(ATSP, lengths),
        arguments(GEO, new Point(0, -0.5, true)),
        arguments(GRAPHML, lengths),
        arguments(GRAPHML.replace("travel_time", "osmid"), degrees),
        arguments(GRAPHML.replace("travel_time", "osmid").replace(">4<", ">91<"), lengths),
        arguments(GML, degrees),
        arguments(OSRM, degrees),
        arguments(LINES, degrees),
        arguments(PLACES, lengths),
        arguments(GRID, new Point(1.5, 1.5, false)));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("places")
  void theSecondVertexKeepsItsPlace(String text, Point place) {
    assertThat(GraphFiles.read(write(text), PLAIN.merge(Merge.MIN)).coordinates(1)).contains(place);
  }

  static Stream<Arguments> samples() {
    String bare = "1,2,3,4\n2,2,3,5\n";
    String dated = "date,from,to,cost\n01/02/2025,a,b,1\n02/01/2025,a,b,2\n";
    String polled = "timestamp,from,to,cost\n2025-03-01 08:10,a,b,1\n2025-03-01 08:40,a,b,4\n";
    String wide = "from,to,mon,tue,wed\na,b,1.5,,2\n";
    ReadOptions hourly = PLAIN.every(Duration.ofHours(1));
    return Stream.of(
        arguments(bare, PLAIN.layout(Layout.LONG), "1 [4.0] 2 [5.0]"),
        arguments(
            bare.replace("2,2,", "2,9,"), PLAIN.layout(Layout.WIDE), "s1 [3.0, 3.0] s2 [4.0, 5.0]"),
        arguments(dated, PLAIN.dates(DateOrder.DMY), "2025-01-02 [2.0] 2025-02-01 [1.0]"),
        arguments(dated, PLAIN.dates(DateOrder.MDY), "2025-01-02 [1.0] 2025-02-01 [2.0]"),
        arguments(polled, hourly, "2025-03-01 08:00 [2.5]"),
        arguments(polled, hourly.merge(Merge.MAX), "2025-03-01 08:00 [4.0]"),
        arguments(wide, PLAIN.round(ReadOptions.Rounding.UP), "mon [2.0] tue [2.0] wed [2.0]"),
        arguments(wide, PLAIN.columns(List.of("wed", "mon")), "wed [2.0] mon [1.5]"),
        arguments(wide, PLAIN.weight("wed").columns(List.of("mon")), "wed [2.0]"),
        arguments(
            "from,to,mon,tue\nx,y,,9\na,b,1,3\nb,c,,4\n",
            PLAIN.largestComponent(true),
            "mon [1.0, 4.0] tue [3.0, 4.0]"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("samples")
  void optionsGiveTheSamples(String text, ReadOptions options, String expected) {
    CostSamples samples = SampleFiles.read(write(text), options);
    assertThat(
            IntStream.range(0, samples.count())
                .mapToObj(k -> samples.name(k) + " " + Arrays.toString(samples.costs(k)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @Test
  void anOptionThatAFormatDoesNotObeyIsNoted() {
    List<String> notes = new ArrayList<>();
    ReadOptions all =
        PLAIN
            .weight("cost")
            .cell(2)
            .network(ReadOptions.Network.WALK)
            .bbox(new BoundingBox(0, 0, 1, 1))
            .text(null, "1");
    Path file = write(GRID);
    GraphFiles.read(
        file, all.largestComponent(true).notes(note -> notes.add(note.replace(file + ": ", ""))));
    assertThat(notes)
        .containsExactly(
            "--bbox has no effect on this kind of file",
            "--network has no effect on this kind of file",
            "--weight has no effect on this kind of file",
            "--sheet has no effect on this kind of file",
            "kept the largest of 2 components: 2 of 3 vertices");
  }

  @ParameterizedTest
  @ValueSource(strings = {GRAPHML, GML, LINES})
  void aWeightThatNoEdgeHasIsRefused(String text) {
    assertThatThrownBy(() -> GraphFiles.read(write(text), PLAIN.weight("fuel")))
        .hasMessageContaining("--weight 'fuel' is none of the edges' attributes: '");
  }
}
