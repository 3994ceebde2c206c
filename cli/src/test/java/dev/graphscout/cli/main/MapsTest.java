package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The maps that people have, from the file to the walk. */
class MapsTest {
  // A road from 1 by way of 2 to 3, with paths from 1 by way of 4 to 2, and from 3 to 5.
  private static final String TOWN =
      """
      <osm><node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/>
      <node id="3" lat="0" lon="0.003"/><node id="4" lat="0.001" lon="0.001"/>
      <node id="5" lat="0" lon="0.004"/>
      <way><nd ref="1"/><nd ref="2"/><tag k="highway" v="road"/></way>
      <way><nd ref="2"/><nd ref="3"/><tag k="highway" v="road"/></way>
      <way><nd ref="2"/><nd ref="4"/><tag k="highway" v="path"/></way>
      <way><nd ref="4"/><nd ref="1"/><tag k="highway" v="path"/></way>
      <way><nd ref="3"/><nd ref="5"/><tag k="highway" v="path"/></way></osm>
      """;
  // In blocks of 2 by 2, a ring around a pillar, and a closet that is cut off.
  private static final String ROOMS =
      """
      type octile
      height 6
      width 10
      map
      ......@@..
      ......@@..
      ..@...@@@@
      ......@@@@
      ......@@@@
      ......@@@@
      """;
  private static final ReadOptions LARGEST = ReadOptions.defaults().largestComponent(true);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "osm/Belgrade.osm, --network all, 124, 159, 3393.3, 0.05",
    "osm/West-Oakland.osm.bz2, --network all, 50, 60, 7231.4, 0.05",
    "grids/Berlin_1_256.map, --cell 4, 2164, 3565, 8652, 0",
    "grids/den520d.map, --cell 3, 2687, 4845, 8058, 0",
    "grids/torino.yaml, --cell 4, 3147, 5928, 629.2, 0.000001",
    "tables/points-xy.csv, '', 5, 10, 10.906, 0.0005",
    "tables/points-latlon.csv, '', 4, 6, 33445, 0.5",
    "tables/osrm-table.json, '', 3, 3, 70, 0",
    "tables/matrix-market.mtx, '', 4, 4, 120, 0",
    "tables/network.tntp, '', 4, 4, 120, 0",
    "tables/roads.geojson, '', 4, 4, 120, 0",
    "tables/networkx-default.edgelist, '', 4, 4, 120, 0",
    "tables/weighted.gml, '', 3, 2, 70, 0",
    "tables/cvrp.vrp, '', 3, 3, 10, 0"
  })
  void theReferenceFilesGiveTheirGraphs(
      String file, String options, int vertices, int edges, double mst, double tolerance) {
    assertInspected(Kit.shared("data/" + file), options, vertices, edges, mst, tolerance);
  }

  static Stream<Arguments> smallFiles() {
    String lines =
        """
        {"features": [{"properties": {"u": 1, "v": 2, "length": 7},
         "geometry": {"type": "LineString", "coordinates": [[1, 0], [2, 0]]}}]}
        """;
    return Stream.of(
        arguments(TOWN, "--network all --round nearest", 5, 5, 555),
        arguments(TOWN, "--round nearest", 3, 2, 333),
        arguments(TOWN, "--network all --bbox=-1,-1,0.0015,1 --round up", 3, 3, 224),
        arguments(ROOMS, "--cell 2", 8, 8, 14),
        arguments("id,x,y\na,0,0\nb,3,4\nc,3,0\n", "", 3, 3, 7),
        arguments("name,lat,lon\na,0,0\nb,1,0\nc,0,2\n", "--round nearest", 3, 3, 333_585),
        arguments("{\"durations\": [[0, 5, null], [6, 0, 7], [9, 8, 0]]}", "", 3, 3, 12),
        arguments(
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 5\n3 1 7\n", "", 3, 2, 12),
        arguments("<END OF METADATA>\n1 2 900 5 ;\n2 3 900 7 ;\n", "", 3, 2, 12),
        arguments(lines, "", 2, 1, 7),
        arguments("a b {'weight': 5}\nb c {'weight': 7}\nx y {'weight': 1}\n", "", 3, 2, 12),
        arguments(
            "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 7 ] ]",
            "",
            2,
            1,
            7),
        arguments(
            "TYPE: CVRP\n"
                + "DIMENSION: 2\n"
                + "EDGE_WEIGHT_TYPE: EUC_2D\n"
                + "NODE_COORD_SECTION\n"
                + "1 0 0\n"
                + "2 5 12\n",
            "",
            2,
            1,
            13));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("smallFiles")
  void smallFilesGiveTheirGraphs(String text, String options, int vertices, int edges, double mst) {
    assertInspected(Kit.write(folder, "map", text), options, vertices, edges, mst, 0);
  }

  private static void assertInspected(
      Path file, String options, int vertices, int edges, double mst, double tolerance) {
    JsonNode graph = Cli.run("inspect {} --largest-component --json " + options, file).json();
    assertThat(List.of(graph.get("vertices").asInt(), graph.get("edges").asInt()))
        .containsExactly(vertices, edges);
    assertThat(graph.get("mst").asDouble()).isCloseTo(mst, within(tolerance));
  }

  static Stream<Arguments> realMaps() {
    return Stream.of(
        arguments("osm/monaco.osm.pbf", "", LARGEST),
        arguments(
            "osm/pyrosm_test.osm.pbf", "--network walk", LARGEST.network(ReadOptions.Network.WALK)),
        arguments("grids/columbia.yaml", "--cell 3", LARGEST.cell(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("realMaps")
  void realMapsExplore(String file, String options, ReadOptions same) throws IOException {
    assertThat(explored(Kit.shared("data/" + file), options, same)).hasSizeGreaterThan(100);
  }

  @Test
  void smallMapsExplore() throws IOException {
    assertThat(
            explored(
                Kit.write(folder, "town.osm", TOWN),
                "--network walk",
                LARGEST.network(ReadOptions.Network.WALK)))
        .containsExactly("1", "2", "4", "3", "5");
    assertThat(explored(Kit.write(folder, "rooms.map", ROOMS), "--cell 2", LARGEST.cell(2)))
        .containsExactly("r0c0", "r0c1", "r0c2", "r1c2", "r2c2", "r2c1", "r2c0", "r1c0");
  }

  /** The order of first visits, after checking that the written walk is NN's tour of the map. */
  private List<String> explored(Path map, String options, ReadOptions same) throws IOException {
    Path file = folder.resolve("walk.csv");
    JsonNode result =
        Cli.run("explore {} --largest-component --json --walk {} " + options, map, file).json();
    Graph graph = GraphFiles.read(map, same);
    List<String[]> steps =
        Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
    List<String> walk = steps.stream().map(cells -> cells[1]).toList();
    double total = 0;
    for (int i = 1; i < walk.size(); i++) {
      double cost =
          graph.costBetween(
              graph.labels().indexOf(walk.get(i - 1)), graph.labels().indexOf(walk.get(i)));
      assertThat(Double.parseDouble(steps.get(i)[2])).as("step %d", i).isFinite().isEqualTo(cost);
      total += cost;
    }
    assertThat(walk).startsWith(graph.label(0)).endsWith(graph.label(0));
    assertThat(result.get("cost").asDouble()).isCloseTo(total, within(1e-6));

    List<String> order = walk.stream().distinct().toList();
    assertThat(order).hasSize(graph.vertexCount());
    assertThat(result.get("order").valueStream().map(JsonNode::asText).toList()).isEqualTo(order);
    Set<Integer> explored = new HashSet<>(Set.of(0));
    int position = 0;
    double plain = 0;
    for (String label : order.subList(1, order.size())) {
      KnownGraph.Reach next = nearest(graph, position, v -> !explored.contains(v));
      assertThat(label).isEqualTo(graph.label(next.vertex()));
      position = next.vertex();
      plain += next.distance();
      explored.add(position);
    }
    assertThat(total)
        .isCloseTo(plain + nearest(graph, position, v -> v == 0).distance(), within(1e-6));
    return order;
  }

  /** The nearest wanted vertex, by Dijkstra's plain algorithm. Ties go to the lower index. */
  private static KnownGraph.Reach nearest(Graph graph, int from, IntPredicate wanted) {
    PriorityQueue<KnownGraph.Reach> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(KnownGraph.Reach::distance)
                .thenComparingInt(KnownGraph.Reach::vertex));
    Set<Integer> settled = new HashSet<>();
    KnownGraph.Reach at = new KnownGraph.Reach(from, 0);
    while (!wanted.test(at.vertex())) {
      int v = at.vertex();
      if (settled.add(v)) {
        for (int i = 0; i < graph.degree(v); i++) {
          open.add(new KnownGraph.Reach(graph.neighbor(v, i), at.distance() + graph.cost(v, i)));
        }
      }
      at = open.remove();
    }
    return at;
  }

  @Test
  void aWalkIsWrittenInDegreesForQgisAndPhones() throws IOException {
    Path points = Kit.write(folder, "p.csv", "name,lat,lon\n<a&b>,48.1,0.0001\nc,48.2,-1.5\n");
    for (String name : List.of("w.csv", "w.geojson", "w.gpx")) {
      Cli.run("explore {} --walk {}", points, folder.resolve(name)).ok();
    }
    assertThat(folder.resolve("w.csv"))
        .content()
        .contains("first_visit,lon,lat\n", ",true,-1.5,48.2\n");
    assertThat(
            Json.MAPPER
                .readTree(folder.resolve("w.geojson").toFile())
                .at("/features/0/geometry/coordinates/1"))
        .hasToString("[-1.5,48.2]");
    assertThat(folder.resolve("w.gpx"))
        .content()
        .contains("<trkpt lat=\"48.1\" lon=\"0.0001\"><name>&lt;a&amp;b");
    assertThat(
            Cli.run(
                    "explore {} --walk {}",
                    Kit.write(folder, "q.csv", "x,y\n0,0\n3,4\n"),
                    folder.resolve("w.gpx"))
                .err())
        .contains("latitudes and longitudes");
  }

  @Test
  void aConfigTakesTheOptionsAndWatchesAMapsImage() {
    Path image = Kit.write(folder, "m.pgm", "P2 4 2 1 1 1 1 1 1 1 1 1");
    Path map =
        Kit.write(
            folder,
            "m.yaml",
            "image: m.pgm\n"
                + "resolution: 1\n"
                + "origin: [0, 0, 0]\n"
                + "negate: 0\n"
                + "occupied_thresh: 0.6\n"
                + "free_thresh: 0.2\n");
    Kit.write(
        folder,
        "t.osm",
        "<osm><node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='1'/><node id='3' lat='0'"
            + " lon='9'/><way><nd ref='1'/><nd ref='2'/><nd ref='3'/><tag k='highway'"
            + " v='path'/></way></osm>");
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "graphs: [{file: m.yaml, cell: 2}, {file: t.osm, network: walk, bbox: [-1, -1, 2, 1],"
                + " round: up}]");
    Cli.run("run {} --out {}", config, folder.resolve("out")).ok();
    assertThat(folder.resolve("out/results.csv")).content().contains(",m,2,1,r0c0,", ",222392,");
    assertThat(Cli.run("explore {} --walk {}", map, image).err())
        .contains("would replace the input");
    Kit.write(folder, "m.pgm", "P2 4 2 1 1 1 1 1 1 1 1 0");
    assertThat(Cli.run("run {} --out {}", config, folder.resolve("out")).err())
        .contains("has changed");
  }
}
