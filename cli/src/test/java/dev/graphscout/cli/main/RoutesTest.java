package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.GreatCircle;
import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks that can be followed on the road. */
class RoutesTest {
  // A one-way ring south of the equator, which leads from 1 over the bend 5 to 4, 3 and 2.
  private static final String RING =
      """
      <osm><node id="1" lat="-48" lon="11"/><node id="2" lat="-48" lon="11.002"/>
      <node id="3" lat="-48.002" lon="11.002"/><node id="4" lat="-48.002" lon="11"/>
      <node id="5" lat="-48.001" lon="10.999"/>
      <way id="1"><nd ref="2"/><nd ref="1"/>%1$s<tag k="oneway" v="yes"/></way>
      <way id="2"><nd ref="3"/><nd ref="2"/>%1$s<tag k="oneway" v="yes"/><tag k="ref" v="B 2"/></way>
      <way id="3"><nd ref="4"/><nd ref="3"/>%1$s<tag k="oneway" v="yes"/></way>
      <way id="4"><nd ref="4"/><nd ref="5"/><nd ref="1"/>%1$s<tag k="oneway" v="-1"/>
      <tag k="name" v="=Bend"/></way></osm>
      """
          .formatted("<tag k='highway' v='residential'/>");

  @TempDir Path folder;

  private Path ring() {
    return Kit.write(folder, "ring.osm", RING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"explore", "solve"})
  void aTrackFollowsTheArrowsAndTheBends(String command) throws IOException {
    Path gpx = folder.resolve("walk.gpx");
    Cli run = Cli.run(command + " {} --directed --json --walk {}", ring(), gpx);
    List<double[]> track =
        Pattern.compile("lat=\"(.*?)\" lon=\"(.*?)\"")
            .matcher(Files.readString(gpx))
            .results()
            .map(
                at ->
                    new double[] {Double.parseDouble(at.group(2)), Double.parseDouble(at.group(1))})
            .toList();
    assertThat(track).hasSize(6).element(1).isEqualTo(new double[] {10.999, -48.001});
    assertThat(
            IntStream.range(1, 6)
                .mapToDouble(
                    i ->
                        GreatCircle.metres(
                            track.get(i - 1)[0],
                            track.get(i - 1)[1],
                            track.get(i)[0],
                            track.get(i)[1]))
                .sum())
        .isCloseTo(run.cost(), within(1e-3));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTableNamesStreetsAndTheOtherFormsHaveTheBend() throws IOException {
    Path csv = folder.resolve("walk.csv");
    Path page = folder.resolve("map.html");
    Cli.run("explore {} --directed --walk {} --report {}", ring(), csv, page).ok();
    assertThat(Files.readAllLines(csv))
        .map(row -> row.split(",", -1))
        .map(row -> row[1] + " " + row[8])
        .containsExactly("vertex street", "1 ", "4 '=Bend", "3 ", "2 B 2", "1 ");
    assertThat(Files.readString(page)).contains("\"bends\":{\"0 3\":[0.0,111.195]}");
    Path line = folder.resolve("walk.geojson");
    Cli.run("explore {} --walk {}", ring(), line).ok();
    assertThat(Files.readString(line)).contains("[11.0,-48.002],[10.999,-48.001],[11.0,-48.0]");
  }

  @Test
  void anUndirectedWalkSaysWhatItIsWorthOnTheRoad() {
    assertThat(Cli.run("explore {}", ring()).ok().err())
        .contains("4 edges are one-way", "wrong way on 4 of 4 steps", "--directed");
    Path days = folder.resolve("days");
    Path hill = Kit.write(days, "1.csv", ",A,B,C\nA,0,60,20\nB,10,0,70\nC,80,15,0\n");
    assertThat(Cli.run("explore {}", hill).ok().err())
        .contains("costs 210 in the direction walked, not 45");
    assertThat(Cli.run("explore {} --directed --json", hill).cost()).isEqualTo(45);
    Kit.write(days, "2.csv", ",A,B,C\nA,0,1,2\nB,1,0,1\nC,2,1,0\n");
    assertThat(Cli.run("explore --samples {} --walk {}", days, folder.resolve("w.csv")).ok().err())
        .contains("together cost 214 in the direction walked, not 49");
  }

  @Test
  void aModelOfTheMapAsItWasOnceReadRunsWithAWarning() {
    Path model = folder.resolve("old.json");
    Cli.run("perturb tour {} --error 0 --out {}", ring(), model).ok();
    String farm =
        RING.replace(
            "<tag k=\"oneway\" v=\"yes\"/></way>", "<tag k='access' v='agricultural'/></way>");
    Path now = Kit.write(folder, "now.osm", farm.replace("ref\" v=\"B 2", "access\" v=\"psv"));
    Cli run = Cli.run("explore {} --json --model {}", now, model);
    assertThat(run.json().get("order")).map(JsonNode::asText).containsExactly("1", "4");
    assertThat(run.err()).contains("as an earlier release read it");
    Path other =
        Kit.write(folder, "other.osm", farm.replace("\"4\"/><nd ref=\"3", "\"5\"/><nd ref=\"3"));
    assertThat(Cli.run("explore {} --largest-component --model {}", other, model).err())
        .contains("does not fit");
  }

  @Test
  void aPlaceStartsAtTheNearestVertexUnlessItIsALabel() {
    Path days = Kit.write(folder.resolve("days"), "1.osm", RING).resolveSibling("");
    Kit.write(days, "2.osm", RING);
    String start = " --start -48.0021,11.002";
    assertThat(
            Cli.run("explore {} --json --shuffle" + start, ring()).json().at("/order/0").asText())
        .isEqualTo("3");
    for (Cli run :
        List.of(
            Cli.run("train tree --samples {} --out {}" + start, days, folder.resolve("tree.json")),
            Cli.run("evaluate --samples {} --map {}" + start, days, ring()),
            Cli.run("evaluate --graphs {} --map {}" + start, ring(), ring()))) {
      assertThat(run.ok().err()).containsOnlyOnce("the start is vertex '3', 11 m from");
    }
    assertThat(Cli.run("explore {} --start 11,-48", ring()).ok().err())
        .contains("latitude comes first");
    Path table = Kit.write(folder, "t.csv", "from;to;cost\na;1,2;3\n");
    assertThat(Cli.run("explore {} --json --start 1,2", table).json().at("/order/0").asText())
        .isEqualTo("1,2");
    assertThat(Cli.run("explore {} --start 1,3", table).err())
        .contains("has no latitudes and longitudes");
  }

  @Test
  void aReplayTakesTheShapesAndNamesOfItsMap() {
    Path journal = folder.resolve("journal.jsonl");
    Cli.feed(
            """
            {"vertex":"1","edges":[{"to":"4","cost":1}]}
            {"vertex":"4","edges":[{"to":"3","cost":1}]}
            """,
            "live --directed --journal {}",
            journal)
        .ok();
    Cli.run("replay {} --map {} --directed --walk {}", journal, ring(), folder.resolve("walk.csv"))
        .ok();
    assertThat(folder.resolve("walk.csv")).content().contains("Bend");
  }
}
