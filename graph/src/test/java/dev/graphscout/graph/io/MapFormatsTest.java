package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.kit.Kit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapFormatsTest {
  private static final String PATH = "1 2 3 | 1-2:30 2-3:40";
  private static final String MARKET =
      "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 3\n2 1 3E1\n3 2 40\n3 3 -1\n";
  private static final String TNTP =
      "<NUMBER OF LINKS> 2\n"
          + "<END OF METADATA>\n"
          + "~\tInit node\tTerm node\tCapacity\tLength (ft)\t;\n"
          + "\t1\t2\t900\t30\t;\n"
          + "\t2\t3\t900\t40;\n";
  private static final String GML =
      "Creator \"x\"\n"
          + "graph [\n"
          + " node [ id 7 label \"&#49;\" graphics [ x 1 y 2 ] ]\n"
          + " node [ id 8 label \"2\" ]\n"
          + " node [ id 9 label \"3\" ]\n"
          + " edge [ source 7 target 8 value 30 graphics [ weight 5 ] ]\n"
          + " edge [ source 8 target 9 value 40 ]\n"
          + "]\n";
  private static final String NETWORKX =
      "1 2 {'name': \"a, 'weight': 9\", 'weight': 30}\n"
          + "2 3 {'lanes': [1, 2], 'weight': np.float64(40.0)}\n";
  private static final String LINES =
      """
      {"type": "FeatureCollection", "features": [
      {"properties": {"u": 1, "v": 2, "length": 30}, "geometry": {"type": "LineString", "coordinates": [[1, 0], [2, 0]]}},
      {"properties": {"u": 2, "v": 3, "length": 40}, "geometry": {"type": "MultiLineString", "coordinates": [[[2, 0], [3, 0]]]}}]}
      """;
  private static final String OSRM = "{\"durations\": [[0, 30, null], [31, 0, 40], [null, 41, 0]]}";
  private static final String GRID = "type octile\nheight 3\nwidth 5\nmap\n.GS..\n....T\n@@.W.\n";
  private static final String POINTS = "id,x,y\na,0,0\nb,3,4\n";
  private static final String VRP =
      "TYPE: CVRP\n"
          + "DIMENSION: 2\n"
          + "EDGE_WEIGHT_TYPE: EUC_2D\n"
          + "NODE_COORD_SECTION\n"
          + "1 0 0\n"
          + "2 3 4\n"
          + "DEMAND_SECTION\n"
          + "1 0\n"
          + "2 1\n"
          + "DEPOT_SECTION\n"
          + "1\n"
          + "-1\n"
          + "EOF\n";

  @TempDir Path folder;

  private String read(String text, ReadOptions options) {
    return Kit.describe(GraphFiles.read(Kit.write(folder, "graph", text), options));
  }

  static Stream<List<String>> files() {
    return Stream.of(
        List.of(MARKET, PATH),
        List.of(TNTP, PATH),
        List.of(GML, PATH),
        List.of(NETWORKX, PATH),
        List.of(LINES, PATH),
        List.of("%%MatrixMarket matrix array real symmetric\n3 3\n0\n30\ninf\n0\n40\n0\n", PATH),
        List.of(OSRM, "0 1 2 | 0-1:30 1-2:40"),
        List.of(POINTS, "a b | a-b:5"),
        List.of(VRP, "1 2 | 1-2:5"),
        List.of("height 1\nwidth 2\nmap\n..\n", "r0c0 r0c1 | r0c0-r0c1:1"),
        List.of("CUST NO.,XCOORD.,Y (m)\n1,0,0\n2,3,4\n", "1 2 | 1-2:5"),
        List.of(
            "stop_a,stop_b,length,lat,lon\np,q,30,50.1,8.1\nq,r,40,50.2,8.1\n",
            "p q r | p-q:30 q-r:40"),
        List.of(LINES.replace("\"u\": 2", "\"u\": 2.0"), PATH),
        List.of("x,y,weight\n1,2,30\n2,3,40\n", PATH),
        List.of(
            "type octile\nheight 2\nwidth 2\nmap\n.G\nTS\n",
            "r0c0 r0c1 r1c1 | r0c0-r0c1:1 r0c1-r1c1:1"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void eachFormatGivesItsGraphAndItsMutationsAGraphOrARefusal(List<String> file) {
    assertThat(read(file.get(0), ReadOptions.defaults())).isEqualTo(file.get(1));
    Kit.fuzz(
        folder,
        "graph",
        file.get(0),
        400,
        mutant -> assertThat(Kit.mst(GraphFiles.read(mutant))).isFinite());
  }

  @Test
  void onlyWholeFreeBlocksAreVertices() {
    assertThat(read(GRID, ReadOptions.defaults().cell(2))).isEqualTo("r0c0 r0c1 | r0c0-r0c1:2");
  }

  @Test
  void linesWithoutIdsJoinWhereTheyShareAPointAndShareOutTheirCost() {
    String tee =
        """
        {"crs": {"properties": {"name": "EPSG:25832"}}, "features": [
        {"properties": {"cost": 8}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 0], [3, 0], [4, 0]]}},
        {"properties": {"cost": 7}, "geometry": {"type": "LineString", "coordinates": [[3, 0], [3, 5]]}}]}
        """;
    assertThat(read(tee, ReadOptions.defaults())).endsWith("| 0 0-3 0:6 3 0-4 0:2 3 0-3 5:7");
    assertThat(read(tee.replace("cost", "lanes"), ReadOptions.defaults()))
        .endsWith("| 0 0-3 0:3 3 0-4 0:1 3 0-3 5:5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon\na,60,10\nb,61,10\n",
        "{\"type\": \"MultiPoint\", \"coordinates\": [[10, 60], [10, 61]]}"
      })
  void pointsInDegreesLieMetresApartAndKeepTheirDegrees(String text) {
    Graph graph = GraphFiles.read(Kit.write(folder, "points", text));
    assertThat(graph.costBetween(0, 1)).isCloseTo(111_195, within(0.1));
    Coordinates points = graph.coordinates().orElseThrow();
    assertThat(List.of(points.east(1), points.north(1))).containsExactly(10.0, 61.0);
  }

  @Test
  void aTntpNetworkFindsItsNodeFile() {
    Path nodes =
        Kit.write(
            folder,
            "Town_node.tntp",
            "Node\tX\tY\t;\n"
                + "1\t-96.7704\t43.6128\t;\n"
                + "2\t-96.7112\t43.6058\t;\n"
                + "3\t-96.7743\t43.5729\t;\n");
    Path network = Kit.write(folder, "Town_net.tntp", TNTP);
    assertThat(GraphFiles.read(network).coordinates().orElseThrow().inDegrees()).isTrue();
    assertThat(GraphFormats.withCompanions(network)).containsExactly(network, nodes);
    assertThat(Kit.describe(GraphFiles.read(network, ReadOptions.defaults().weight("capacity"))))
        .endsWith("2-3:900");
  }

  static Stream<List<String>> defects() {
    return Stream.of(
        List.of("graph", MARKET.replace("real", "pattern"), "--unweighted"),
        List.of("graph", MARKET.replace("3 3 3", "3 3 4"), "truncated"),
        List.of("graph", TNTP.replace("> 2", "> 3"), "truncated"),
        List.of("graph", GML.replace("value 40", ""), "line 7", "no 'value'"),
        List.of("graph", "1 2 {}\n", "--unweighted"),
        List.of("graph", LINES.replace("40", "-40"), "line 3", "negative"),
        List.of("graph", LINES.substring(0, 120), "truncated"),
        List.of("graph", OSRM.replace(", null]", "]"), "not square"),
        List.of("graph", GRID.replace("height 3", "height 90000000"), "limit"),
        List.of("graph", "lat,lon\n120,10\n", "line 2", "swapped"),
        List.of("graph", "x,y,time\n1,2,3\n2,3,4\n", "--format points"),
        List.of("roads.shp", "?", "Shapefile", "ogr2ogr"),
        List.of("graph", "SQLite format 3\0", "GeoPackage", "ogr2ogr"),
        List.of("t.parquet", "?", "Parquet", "pandas"),
        List.of("g.pkl", "?", "pickle", "write_graphml"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("defects")
  void refusesWithTheCauseAndARemedy(List<String> defect) {
    assertThatThrownBy(() -> GraphFiles.read(Kit.write(folder, defect.get(0), defect.get(1))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(defect.subList(2, defect.size()).toArray(String[]::new));
  }

  @Tag("slow")
  @Test
  void aSmallFileCannotUnpackWithoutEnd() throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write("\n".repeat(1 << 22).getBytes(StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    for (int i = 0; i < 70; i++) {
      member.writeTo(bomb);
    }
    assertThatThrownBy(() -> GraphFiles.read(Kit.write(folder, "g.gz", bomb.toByteArray())))
        .hasMessageContaining("unpacks to more than");
  }

  @Test
  void aLineThatIsDrawnBackwardsKeepsItsEndsInPlace() {
    Graph graph =
        GraphFiles.read(
            Kit.write(folder, "lines", LINES.replace("[[1, 0], [2, 0]]", "[[2, 0], [1, 0]]")));
    assertThat(IntStream.range(0, 3).mapToDouble(graph.coordinates().orElseThrow()::east))
        .containsExactly(1.0, 2.0, 3.0);
  }

  @Test
  void pointsStayPointsWithoutWeights() {
    assertThat(read(POINTS + "c,1,1\n", ReadOptions.defaults().unweighted(true)))
        .isEqualTo("a b c | a-b:1 a-c:1 b-c:1");
  }

  @Test
  void whatCouldPassForAnotherGraphIsRefused() {
    Map.of(
            POINTS + "Total,3,4\n",
            "totals",
            "id,x,y,start,end\na,0,0,1,5\nb,3,4,2,6\n",
            "--format points",
            TNTP.replace("40;\n", "4"),
            "truncated",
            "// saved\n" + OSRM,
            "export it again",
            "{\"elements\": []}",
            "Overpass")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text, ReadOptions.defaults()))
                    .hasMessageContaining(message));
  }
}
