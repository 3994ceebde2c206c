package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.kit.Kit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFilesTest {
  private static final String EDGES =
      "source,target,weight\nCafé,b b,1.5\nb b,c,2\nc,d,3\nCafé,d,40\n";
  private static final String SQUARE = "Café b b c d | Café-b b:1.5 Café-d:40 b b-c:2 c-d:3";
  private static final String GRAPHML =
      """
      <?xml version="1.0"?>
      <graphml><key id="k" for="edge" attr.name="Length" attr.type="string"/>
      <graph edgedefault="directed"><node id="b"/><node id="a"/>
      <edge source="a" target="b"><data key="k">5</data></edge>
      <edge source="b" target="a"><data key="k">3.2</data></edge>
      <edge source="a" target="a"><data key="k">1</data></edge>
      </graph></graphml>
      """;
  private static final String POINTS =
      "NAME: x\n"
          + "TYPE: TSP\n"
          + "DIMENSION: 3\n"
          + "EDGE_WEIGHT_TYPE: EUC_2D\n"
          + "NODE_COORD_SECTION\n"
          + "1 0 0\n"
          + "2 3 4\n"
          + "3 6 0\n"
          + "EOF\n";
  private static final String DIMACS = "c a road\np sp 3 3\na 2 1 4\na 1 2 6\na 3 2 0\n";
  private static final String XML =
      "<travellingSalesmanProblemInstance><graph><vertex><edge"
          + " cost=\"2e0\">1</edge></vertex><vertex><edge"
          + " cost=\"2\">0</edge></vertex></graph></travellingSalesmanProblemInstance>";

  @TempDir Path folder;

  private String read(String text, ReadOptions options) {
    return Kit.describe(GraphFiles.read(Kit.write(folder, "graph", text), options));
  }

  private String read(String text) {
    return read(text, ReadOptions.defaults());
  }

  static Stream<String> spellings() {
    return Stream.of(
        EDGES,
        "\uFEFF" + EDGES,
        EDGES.replace("\n", "\r\n"),
        EDGES.replace("\n", "\r"),
        EDGES.replace(',', '\t'),
        EDGES.replace(',', ';').replace('.', ','),
        EDGES.replace("b b", "\"b b\"").replace(',', ' '),
        EDGES.replace("source,target,weight", " SOURCE , Target,WEIGHT "),
        EDGES.replace("source,target,weight\n", ""),
        "Roads of the town\n\n" + EDGES,
        "# made by hand\n" + EDGES.replace("\n", "\n\n"),
        EDGES + ",,\n",
        "cost,note,to,from\n1.5,x,b b,Café\n2,\"y, z\",c,b b\n3,,d,c\n40,w,d,Café\n",
        ",Café,b b,c,d\nCafé,0,1.5,,40\nb b,1.5,0,2,\nc,,2,0,3\nd,40,inf,3,0\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameGraph(String text) {
    assertThat(read(text)).isEqualTo(SQUARE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void everyEncodingGivesTheSameGraphAlsoGzipped(String charset) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(EDGES.getBytes(charset));
    }
    for (byte[] bytes : List.of(EDGES.getBytes(charset), packed.toByteArray())) {
      assertThat(Kit.describe(GraphFiles.read(Kit.write(folder, "graph", bytes))))
          .isEqualTo(SQUARE);
    }
  }

  @Test
  void dropsDirectionAndLoopsWithANoteOnEach() {
    List<String> notes = new ArrayList<>();
    assertThat(read(GRAPHML, ReadOptions.defaults().notes(notes::add))).isEqualTo("b a | b-a:3.2");
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("1 parallel", "1 loops"),
            note -> assertThat(note).contains("1 pair differs", "--directed"));
    assertThat(
            read(GRAPHML, ReadOptions.defaults().merge(Merge.MEAN).round(ReadOptions.Rounding.UP)))
        .endsWith(":5");
    assertThat(read(GRAPHML, ReadOptions.defaults().unweighted(true))).endsWith(":1");
  }

  @Test
  void readsTheOtherFormats() {
    assertThat(read(POINTS)).isEqualTo("1 2 3 | 1-2:5 1-3:6 2-3:5");
    assertThat(read(DIMACS)).isEqualTo("1 2 3 | 1-2:4 2-3:0");
    assertThat(read(XML)).isEqualTo("0 1 | 0-1:2");
    assertThat(read("0 1 2\n1 0 3\n2 3 0\n")).isEqualTo("0 1 2 | 0-1:1 0-2:2 1-2:3");
    assertThat(read("<graphml><graph><node id=\"only\"/></graph></graphml>")).isEqualTo("only |");
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0"
  })
  void readsEveryMatrixFormAsTokens(String form, String tokens) {
    String head =
        "DIMENSION : 4\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : "
            + form
            + "\nEDGE_WEIGHT_SECTION\n";
    assertThat(read(head + tokens.replace("2 ", "2\n")))
        .isEqualTo("1 2 3 4 | 1-2:1 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 10",
    "CEIL_2D, 11",
    "ATT, 4",
    "MAN_2D, 14",
    "MAX_2D, 8",
    "EUC_3D, 26",
    "MAN_3D, 38",
    "MAX_3D, 24"
  })
  void computesEachKindOfDistance(String type, String cost) {
    String points = type.endsWith("3D") ? "1 0 0 0\n2 6 8.2 24" : "1 0 0\n2 6 8.2";
    assertThat(read("DIMENSION: 2\nEDGE_WEIGHT_TYPE: " + type + "\nNODE_COORD_SECTION\n" + points))
        .endsWith(":" + cost);
  }

  static Stream<List<String>> defects() {
    return Stream.of(
        List.of(EDGES.replace(",2", ",-2"), "line 3", "negative"),
        List.of(EDGES.replace(",2", ",NaN"), "line 3", "not a number"),
        List.of(EDGES.replace(",2", ","), "line 3", "--unweighted"),
        List.of(EDGES + "x,y,1\n", "4, 2 vertices", "--largest-component"),
        List.of("source,target,time,toll\na,b,1,2\n", "'time', 'toll'", "--weight"),
        List.of("p,q,r,s\n1,2,3,4\n2,3,4,5\n", "--source", "--target"),
        List.of("source,target\na,b\n", "no costs", "--unweighted"),
        List.of("source;target;weight\na;b;1.234\n", "line 2", "--decimal"),
        List.of("0,1,2\n1,0,3\n2,1,0\n", "--format matrix"),
        List.of("sample,source,target,cost\n1,a,b,2\n", "--samples"),
        List.of(GRAPHML.replace("<data key=\"k\">3.2</data>", ""), "line 5", "no cost"),
        List.of(GRAPHML.substring(0, 200), "truncated"),
        List.of(
            "<!DOCTYPE g [<!ENTITY x \"7\">]>" + GRAPHML.substring(22).replace("3.2", "&x;"),
            "malformed"),
        List.of("<graphml>" + "<a>".repeat(100), "Depth limit"),
        List.of(POINTS.replace("TSP\n", "ATSP\n"), "line 2", "asymmetric"),
        List.of(POINTS.replace("TSP\n", "HCP\n"), "'HCP'"),
        List.of(POINTS.replace(": 3", ": 1000000000"), "line 3", "limit"),
        List.of(POINTS.replace(": 3", ": 40000000"), "truncated"),
        List.of(XML.replace("2e0", "3"), "asymmetric", "--merge"),
        List.of(DIMACS.replace("sp 3", "sp 40000000"), "far more"),
        List.of("a,b," + "1".repeat(Limits.LINE_LENGTH + 100_000), "limit"),
        List.of("", "empty"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("defects")
  void refusesWithFileCauseAndRemedy(List<String> defect) {
    assertThatThrownBy(() -> read(defect.get(0)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(folder.resolve("graph").toString())
        .hasMessageContainingAll(defect.subList(1, defect.size()).toArray(String[]::new));
  }

  @Test
  void optionsSettleWhatIsAmbiguous() {
    assertThat(read(EDGES + "x,y,1\n", ReadOptions.defaults().largestComponent(true)))
        .isEqualTo(SQUARE);
    assertThat(
            read("p,q,r,s\n1,2,3,4\n2,3,4,5\n", ReadOptions.defaults().ends("q", "3").weight("p")))
        .isEqualTo("2 3 4 | 2-3:1 3-4:2");
    assertThat(read("source;target;weight\na;b;1.234\n", ReadOptions.defaults().decimal(',')))
        .endsWith(":1234");
  }

  @ParameterizedTest
  @ValueSource(strings = {"g.graphml", "g.csv", "g.csv.gz", "g.gr", "g.tsp"})
  void writtenGraphsReadBackAlike(String name) {
    for (int seed = 0; seed < 60; seed++) {
      Graph graph = Kit.graph(seed, 9);
      if (graph.isComplete() || !name.endsWith("tsp")) {
        GraphFiles.write(folder.resolve(name), graph);
        assertThat(Kit.closure(GraphFiles.read(folder.resolve(name))))
            .isDeepEqualTo(Kit.closure(graph));
      }
    }
  }

  @Test
  void labelsCannotBecomeFormulas() throws IOException {
    Graph graph = Graph.builder().edge("=1+1", "@x,\"y", 1).edge("=1+1", "-5", 2).build();
    GraphFiles.write(folder.resolve("g.csv"), graph);
    assertThat(Files.readString(folder.resolve("g.csv"))).contains("'=1+1,\"'@x").contains(",-5,");
    assertThat(Kit.describe(GraphFiles.read(folder.resolve("g.csv"))))
        .isEqualTo(Kit.describe(graph));
  }

  static Stream<String> formats() {
    return Stream.of(
        EDGES,
        GRAPHML,
        POINTS,
        DIMACS,
        XML,
        ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n",
        "0 1 2 3\n1 0 4 5\n2 4 0 6\n3 5 6 0\n",
        "DIMENSION: 3\n"
            + "EDGE_WEIGHT_TYPE: EXPLICIT\n"
            + "EDGE_WEIGHT_FORMAT: UPPER_ROW\n"
            + "EDGE_WEIGHT_SECTION\n"
            + "1 2 3\n");
  }

  @Tag("slow")
  @ParameterizedTest(name = "{index}")
  @MethodSource("formats")
  void mutatedFilesGiveAGraphOrARefusal(String valid) {
    Kit.fuzz(
        folder,
        "graph",
        valid,
        1200,
        file -> assertThat(Kit.mst(GraphFiles.read(file))).isFinite());
  }
}
