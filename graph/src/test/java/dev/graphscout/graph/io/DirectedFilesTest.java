package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.read.ArcCosts;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectedFilesTest {
  private static final ReadOptions DIRECTED = ReadOptions.defaults().directed(true);

  @TempDir Path folder;

  private String read(String text) {
    return Kit.arcs(GraphFiles.read(Kit.write(folder, "graph", text), DIRECTED));
  }

  private List<String> warnings(String text) {
    List<String> notes = new ArrayList<>();
    GraphFiles.read(
        Kit.write(folder, "graph", text),
        ReadOptions.defaults().merge(Merge.MIN).notes(notes::add));
    return notes.stream().filter(note -> note.contains("--directed")).toList();
  }

  private static String lines(String... features) {
    return Arrays.stream(features)
        .map(each -> each.split("@", -1))
        .map(
            each ->
                "{'type':'Feature','properties':{"
                    + each[0]
                    + "},'geometry':{'type':'LineString','coordinates':["
                    + each[1]
                    + "]}}")
        .collect(Collectors.joining(",", "{'type':'FeatureCollection','features':[", "]}"))
        .replace('\'', '"');
  }

  /** One graph in every format: a two-way edge with two costs, and two one-way edges. */
  static Stream<String> hills() {
    return Stream.of(
        "from,to,cost\n1,2,1\n2,1,5\n2,3,2\n3,1,3\n2,3,4\n",
        ",1,2,3\n1,0,1,\n2,5,0,2\n3,3,,0\n",
        "1 2 {'weight': 1}\n2 1 {'weight': 5}\n2 3 {'weight': 2}\n3 1 {'weight': 3}\n",
        "p sp 3 4\na 1 2 1\na 2 1 5\na 2 3 2\na 3 1 3\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 4\n1 2 1\n2 1 5\n2 3 2\n3 1 3\n",
        "<NUMBER OF NODES> 3\n1 2 9 1 ;\n2 1 9 5 ;\n2 3 9 2 ;\n3 1 9 3 ;\n",
        "graph [ edge [ source 1 target 2 weight 1 ] edge [ source 2 target 1 weight 5 ] edge ["
            + " source 2 target 3 weight 2 ] edge [ source 3 target 1 weight 3 ] directed 1 ]",
        lines(
            "'u':1,'v':2,'cost':1,'oneway':false@[0,0],[1,0]",
            "'u':2,'v':1,'cost':5,'oneway':false@[1,0],[0,0]",
            "'u':2,'v':3,'cost':2,'oneway':true@[1,0],[1,1]",
            "'u':3,'v':1,'cost':3,'oneway':true@[1,1],[0,0]"));
  }

  @ParameterizedTest
  @MethodSource("hills")
  void everyFormatKeepsItsDirectionOrSaysWhatItDrops(String text) {
    assertThat(read(text)).isEqualTo("1>2:1 2>1:5 2>3:2 3>1:3");
    assertThat(warnings(text))
        .singleElement()
        .asString()
        .contains("2 edges are one-way", "1 pair differs");
    List<ArcCosts> dropped = new ArrayList<>();
    GraphFiles.read(
        folder.resolve("graph"), ReadOptions.defaults().dropped((costs, k) -> dropped.add(costs)));
    assertThat(dropped.get(0).between("2", "1")).isEqualTo(5);
    assertThat(dropped.get(0).between("3", "1")).isEqualTo(3);
    assertThat(dropped.get(0).between("1", "3")).isInfinite();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1,2,3\n1,0,1,\n2,1,0,2\n3,,2,0\n",
        ",1,2,3\n1,0,,\n2,1,0,\n3,,2,0\n",
        "from,to,cost\n1,2,1\n2,1,1\n2,3,2\n3,2,2\n",
        "from,to,minutes,oneway\n1,2,1,0\n2,3,2,0\n",
        "p edge 3 2\ne 1 2 1\ne 2 3 2\n",
        "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 1\n3 2 2\n",
        "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 2\n",
        "graph [ edge [ source 1 target 2 weight 1 ] edge [ source 2 target 3 weight 2 ] ]"
      })
  void anUndirectedEdgeBecomesTwoArcs(String text) {
    assertThat(read(text)).isEqualTo("1>2:1 2>1:1 2>3:2 3>2:2");
    assertThat(warnings(text)).isEmpty();
  }

  @Test
  void aListWithEachEdgeOnceIsNoEvidenceOfDirection() {
    String ring = "from,to,cost\na,b,1\nb,c,2\nc,a,3\n";
    assertThat(warnings(ring)).isEmpty();
    assertThat(read(ring)).isEqualTo("a>b:1 b>c:2 c>a:3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TYPE: ATSP\n"
            + "DIMENSION: 2\n"
            + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
            + "EDGE_WEIGHT_FORMAT: FULL_MATRIX\n"
            + "EDGE_WEIGHT_SECTION\n"
            + "9999 1\n"
            + "5 9999\n",
        "<travellingSalesmanProblemInstance><graph><vertex><edge"
            + " cost='1'>1</edge></vertex><vertex><edge"
            + " cost='5'>0</edge></vertex></graph></travellingSalesmanProblemInstance>",
        "{\"durations\": [[0, 1], [5, 0]]}"
      })
  void aCompleteGraphKeepsBothHalves(String text) {
    assertThat(read(text)).matches("(.)>(.):1 \\2>\\1:5");
    assertThat(warnings(text))
        .singleElement()
        .asString()
        .contains("1 pair differs")
        .doesNotContain("one-way");
  }

  @Test
  void pointsAndAMatrixPaddedWithZerosLeadBothWays() {
    assertThat(read("id,x,y\na,0,0\nb,3,4\n")).isEqualTo("a>b:5 b>a:5");
    Path padded = Kit.write(folder, "m.csv", ",a,b,c\na,0,1,2\nb,0,0,3\nc,0,0,0\n");
    assertThat(Kit.arcs(GraphFiles.read(padded, DIRECTED.merge(Merge.MAX))))
        .isEqualTo("a>b:1 a>c:2 b>a:1 b>c:3 c>a:2 c>b:3");
  }

  @ParameterizedTest
  @CsvSource({"yes, -1, no", "F, T, B", "true, reverse, ''"})
  void aLineLeadsAsItsPropertySays(String forward, String backward, String both) {
    String text =
        lines(
            "'cost':1,'ONEWAY':'" + forward + "'@[0,0],[1,0]",
            "'cost':2,'ONEWAY':'" + backward + "'@[1,1],[1,0]",
            "'cost':3,'ONEWAY':'" + both + "'@[0,0],[1,1]");
    assertThat(read(text)).isEqualTo("0 0>1 0:1 0 0>1 1:3 1 0>1 1:2 1 1>0 0:3");
    assertThat(warnings(text)).singleElement().asString().contains("2 edges are one-way");
  }

  @Test
  void theReadingNamesTheColumnOfDirections() {
    List<String> lines = new ArrayList<>();
    GraphFiles.read(
        Kit.write(folder, "t.csv", "from,to,cost,One-Way\na,b,1,No\n"),
        DIRECTED.readings((file, line) -> lines.add(line)));
    assertThat(lines)
        .containsExactly(
            "ends in 'from', 'to'; costs in 'cost'; directions in 'One-Way'; one graph");
  }

  @Test
  void anUnknownValueOfOnewayIsRefusedOnlyWhereItMatters() {
    String text = "from,to,cost,oneway\na,b,1,T\n";
    assertThat(warnings(text)).isEmpty();
    assertThatThrownBy(() -> read(text)).hasMessageContaining("'oneway' is 'T'");
  }

  @Test
  void allFormsOfSamplesKeepTheirDirectionOrSayWhatTheyDrop() throws IOException {
    Path days = Files.createDirectory(folder.resolve("days"));
    Kit.write(days, "1.csv", "from,to,cost\na,b,1\nb,c,2\nc,a,3\nb,a,5\n");
    Kit.write(days, "2.csv", ",a,b,c\na,0,2,\nb,6,0,3\nc,4,,0\n");
    for (Path file :
        List.of(
            days,
            Kit.write(folder, "wide.csv", "from,to,t1,t2\na,b,1,2\nb,c,2,3\nc,a,3,4\nb,a,5,6\n"),
            Kit.write(
                folder,
                "long.csv",
                "day,from,to,cost\n"
                    + "1,a,b,1\n"
                    + "1,b,c,2\n"
                    + "1,c,a,3\n"
                    + "1,b,a,5\n"
                    + "2,b,a,6\n"
                    + "2,a,b,2\n"
                    + "2,b,c,3\n"
                    + "2,c,a,4\n"))) {
      assertThat(Kit.arcs(SampleFiles.read(file, DIRECTED).graph(1)))
          .isEqualTo("a>b:2 b>a:6 b>c:3 c>a:4");
      List<String> notes = new ArrayList<>();
      Map<Integer, ArcCosts> dropped = new HashMap<>();
      SampleFiles.read(
          file,
          ReadOptions.defaults().notes(notes::add).dropped((costs, k) -> dropped.put(k, costs)));
      assertThat(notes)
          .filteredOn(note -> note.contains("--directed"))
          .singleElement()
          .asString()
          .contains("2 edges are one-way", "1 pair differs");
      ArcCosts second = Objects.requireNonNull(dropped.get(1));
      assertThat(
              List.of(second.between("a", "b"), second.between("b", "a"), second.between("c", "b")))
          .containsExactly(2.0, 6.0, Double.POSITIVE_INFINITY);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.graphml", "g.csv", "g.gr", "g.atsp", "samples.csv"})
  void whatIsWrittenReadsBackTheSame(String name) {
    SplittableRandom random = new SplittableRandom(7);
    Path file = folder.resolve(name);
    for (int n = 2; n < 12; n++) {
      GraphBuilder builder = new GraphBuilder(Labels.numbered(1, n), true);
      int[] ring = Seeds.permutation(n, new SplittableRandom(n));
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          if (v == (u + 1) % n || name.endsWith("tsp") || random.nextInt(5) == 0) {
            builder.edge(ring[u], ring[v], random.nextInt(10, 99) / 4.0);
          }
        }
      }
      SparseGraph graph = builder.build().listed();
      if (name.startsWith("samples")) {
        SampleFiles.write(file, Samples.of(graph.topology(), 3, k -> graph.costs()));
        assertThat(Kit.arcs(SampleFiles.read(file, DIRECTED).graph(2))).isEqualTo(Kit.arcs(graph));
      } else {
        GraphFiles.write(file, graph);
        assertThat(Kit.arcs(GraphFiles.read(file, DIRECTED))).isEqualTo(Kit.arcs(graph));
      }
    }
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

  private Graph directed(String text) {
    return GraphFiles.read(Kit.write(folder, "graph", text), DIRECTED);
  }

  @Test
  void aMotorwayMakesNoOtherLineTwoWay() {
    Graph ring =
        directed(
            lines(
                "'u':1,'v':2,'highway':'motorway'@[0,0],[1,0]",
                "'u':2,'v':3@[1,0],[1,1]",
                "'u':3,'v':1@[1,1],[0,0]"));
    assertThat(ring.edgeCount()).isEqualTo(3);
  }

  @Test
  void ogr2ogrKeepsOneWayAmongItsOtherTags() {
    assertThat(
            directed(
                    lines(
                        "'other_tags':'\\'oneway\\'=>\\'yes\\''@[0,0],[1,0]",
                        "@[1,0],[1,1]",
                        "@[1,1],[0,0]",
                        "@[0,0],[-1,0]",
                        "@[1,0],[2,0]",
                        "@[1,1],[1,2]"))
                .edgeCount())
        .isEqualTo(11);
  }

  @Test
  void aClosedDirectionStaysClosed() {
    String table = "source,target,cost,oneway\na,b,1,no\nb,a,closed,no\nb,c,1,no\nc,a,9,no\n";
    assertThat(directed(table).edgeTo(1, 0)).isEqualTo(-1);
    assertThat(warnings("source,target,cost\na,b,1\nb,a,closed\n"))
        .singleElement()
        .asString()
        .contains("1 edge is one-way");
    for (String half : List.of("{\"durations\":[[0,10],[null,0]]}", ",a,b\na,0,1\nb,closed,0\n")) {
      assertThatThrownBy(() -> directed(half)).hasMessageContaining("not strongly connected");
    }
  }

  @Test
  void onlyThePaddingOfAHalfMatrixIsDropped() {
    Path half =
        Kit.write(folder, "half.csv", ",a,b,c,d\na,0,0,2,closed\nb,,0,3,4\nc,0,0,0,5\nd,0,0,0,0\n");
    assertThat(GraphFiles.read(half, ReadOptions.defaults().merge(Merge.MAX)).listed().costs())
        .containsExactly(0, 2, 3, 4, 5);
    Path both = Kit.write(folder, "both.csv", ",a,b,c\na,0,5,closed\nb,0,0,7\nc,closed,0,0\n");
    assertThat(GraphFiles.read(both, DIRECTED.merge(Merge.MAX)).listed().costs())
        .containsExactly(5, 5, 7, 7);
    assertThat(
            directed(",a,b,c,d\na,0,1,inf,inf\nb,inf,0,4,inf\nc,0,inf,0,6\nd,0,inf,inf,0\n")
                .edgeCount())
        .isEqualTo(5);
    assertThatThrownBy(() -> GraphFiles.read(both)).hasMessageContaining("all zeros");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "inf"})
  void aSparseHalfMatrixIsFoldedHoweverItSpellsNoEdge(String none) {
    String text = ",a,b,c,d\na,0,1,?,?\nb,0,0,4,?\nc,?,0,0,6\nd,?,?,0,0\n";
    Path sparse = Kit.write(folder, "sparse.csv", text.replace("?", none));
    assertThat(GraphFiles.read(sparse, DIRECTED.merge(Merge.MAX)).listed().costs())
        .containsExactly(1, 1, 4, 4, 6, 6);
    assertThatThrownBy(() -> GraphFiles.read(sparse)).hasMessageContaining("all zeros");
  }

  @Test
  void aZeroThatPadsAClosedCellIsNoEdge() {
    Path half = Kit.write(folder, "half.csv", ",a,b,c\na,0,5,closed\nb,0,0,7\nc,0,0,0\n");
    assertThat(GraphFiles.read(half, DIRECTED.merge(Merge.MAX)).edgeCount()).isEqualTo(4);
    assertThat(GraphFiles.read(half, ReadOptions.defaults().merge(Merge.MAX)).edgeCount())
        .isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'tags':{'oneway':'yes'}",
        "'tags':{'oneway':true}",
        "'tags':{'oneway':null,'junction':'roundabout'}",
        "'other_tags':'\\'oneway\\'=>NULL','tags':'{ \\'oneway\\': true }'",
        "'oneway':'nan','junction':'roundabout'",
        "'oneway':'None','tags':{'oneway':' yes'}",
        "'tags':{'highway':'motorway'}",
        "'all_tags':'\\'oneway\\'=>\\'yes\\''",
        "'other_tags':'{\\'oneway\\': \\'yes\\'}'"
      })
  void packedTagsCountInEachUsualForm(String packed) {
    String ring =
        lines(
            packed + "@[7,43],[7.001,43]", "@[7.001,43],[7.001,43.001]", "@[7.001,43.001],[7,43]");
    assertThat(directed(ring).edgeCount()).isEqualTo(5);
  }

  @Test
  void aLineWithNamedEndsIsTwoWayIfItsTagSaysNone() {
    assertThat(directed(lines("'u':1,'v':2,'oneway':'None'@[7,43],[8,43]")).edgeCount())
        .isEqualTo(2);
  }

  @Test
  void aReverseCostInGeoJsonIsNotDroppedSilently() {
    List<String> notes = new ArrayList<>();
    Path file = Kit.write(folder, "g.geojson", lines("'cost':1,'reverse_cost':5@[7,43],[8,43]"));
    GraphFiles.read(file, DIRECTED.notes(notes::add));
    assertThat(notes).anyMatch(note -> note.contains("'reverse_cost' gives no direction"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"oneway=>yes", "junction=>roundabout"})
  void anEmptyPropertyDoesNotHideAPackedTag(String tag) {
    String packed =
        "'oneway':'','junction':'','other_tags':'\\'" + tag.replace("=>", "\\'=>\\'") + "\\''";
    assertThat(
            directed(
                    lines(
                        packed + "@[7,43],[7.001,43]",
                        "@[7.001,43],[7.001,43.001]",
                        "@[7.001,43.001],[7,43]"))
                .edgeCount())
        .isEqualTo(5);
  }

  @Test
  void aHalfMatrixWithAClosedCellIsStillSymmetric() {
    String half = ",a,b,c\na,0,1,closed\nb,,0,2\nc,,,0\n";
    assertThat(directed(half).edgeCount()).isEqualTo(4);
    assertThat(warnings(half)).isEmpty();
  }
}
