package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The maps that people have, from the file to the walk. */
class MapsTest {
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
    JsonNode graph =
        Cli.run("inspect {} --largest-component --json " + options, Kit.shared("data/" + file))
            .json();
    assertThat(List.of(graph.get("vertices").asInt(), graph.get("edges").asInt()))
        .containsExactly(vertices, edges);
    assertThat(graph.get("mst").asDouble()).isCloseTo(mst, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({
    "osm/monaco.osm.pbf, ''",
    "osm/pyrosm_test.osm.pbf, --network walk",
    "grids/columbia.yaml, --cell 3"
  })
  void realMapsExplore(String file, String options) {
    assertThat(
            Cli.run("explore {} --largest-component --json " + options, Kit.shared("data/" + file))
                .json()
                .get("order")
                .size())
        .isGreaterThan(100);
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
