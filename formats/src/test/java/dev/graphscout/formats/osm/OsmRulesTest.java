package dev.graphscout.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmRulesTest {
  private static final ReadOptions DIRECTED =
      ReadOptions.defaults().directed(true).unweighted(true);

  @TempDir Path folder;

  private static String tags(String pairs) {
    return pairs.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
  }

  /**
   * The ways between 1 and 2, which a detour over 3 joins in any case. The street passes node 4.
   */
  private String passage(String wayTags, String nodeTags, ReadOptions.Network network) {
    String text =
        """
        <osm><node id='1' lat='0' lon='0'/><node id='2' lat='0' lon='0.002'/>
        <node id='3' lat='0.001' lon='0'/><node id='4' lat='0' lon='0.001'>%s</node>
        <way id='1'><nd ref='1'/><nd ref='3'/><tag k='highway' v='primary'/></way>
        <way id='2'><nd ref='3'/><nd ref='2'/><tag k='highway' v='primary'/></way>
        <way id='3'><nd ref='1'/><nd ref='4'/><nd ref='2'/>%s</way></osm>
        """
            .formatted(tags(nodeTags), tags("highway=primary " + wayTags));
    Graph graph = GraphFiles.read(Kit.write(folder, "map.osm", text), DIRECTED.network(network));
    return graph.edgeTo(0, 1) >= 0
        ? (graph.edgeTo(1, 0) >= 0 ? "both" : "forward")
        : (graph.edgeTo(1, 0) >= 0 ? "backward" : "none");
  }

  @ParameterizedTest
  @CsvSource({
    "name=High, both",
    "oneway=yes, forward",
    "oneway=1, forward",
    "oneway=-1, backward",
    "junction=roundabout, forward",
    "junction=roundabout oneway=no, both",
    "highway=motorway, forward",
    "highway=motorway oneway=no, both",
    "highway=motorway_link, both",
    "oneway=yes oneway:motor_vehicle=no, both",
    "motor_vehicle:forward=no, backward",
    "oneway=reversible, none",
    "access=destination, both",
    "access=no motorcar=yes, both",
    "access=unknown, both",
    "access=psv, none",
    "access=permit, none",
    "access=private;delivery, none",
    "motor_vehicle=agricultural;forestry, none",
    "access=no motor_vehicle=unknown, none"
  })
  void onlyCarsFollowTheArrowsAndKeepOffClosedRoads(String tags, String passage) {
    assertThat(passage(tags, "", ReadOptions.Network.DRIVE)).isEqualTo(passage);
    assertThat(passage(tags, "", ReadOptions.Network.ALL)).isEqualTo("both");
  }

  @ParameterizedTest
  @CsvSource({
    "oneway=yes, both",
    "access=agricultural, both",
    "motorroad=yes, none",
    "motorroad=yes foot=yes, both",
    "highway=via_ferrata, none",
    "access=military, none"
  })
  void walkersHaveTheirOwnRules(String tags, String passage) {
    assertThat(passage(tags, "", ReadOptions.Network.WALK)).isEqualTo(passage);
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, none",
    "barrier=bollard access=yes, none",
    "barrier=bollard motor_vehicle=yes, both",
    "barrier=gate, both",
    "barrier=gate locked=yes, none",
    "barrier=bollard;block, none",
    "barrier=chain, none",
    "barrier=gate access=private, none",
    "highway=crossing access=no, both"
  })
  void aBarrierStopsOnlyCars(String tags, String passage) {
    assertThat(passage("", tags, ReadOptions.Network.DRIVE)).isEqualTo(passage);
    assertThat(passage("", tags, ReadOptions.Network.WALK)).isEqualTo("both");
  }

  @Test
  void anObjectMayComeTwiceButNotInTwoVersions() {
    String way =
        "<way id='7' version='1'><nd ref='1' lat='0' lon='0'/><nd ref='2' lat='0' lon='1'/><nd"
            + " ref='3' lat='0' lon='2'/>"
            + tags("highway=road")
            + "</way>";
    assertThat(
            Kit.arcs(
                GraphFiles.read(
                    Kit.write(folder, "twice", "<osm>" + way + way + "</osm>"), DIRECTED)))
        .isEqualTo("1>3:1 3>1:1");
    Path history =
        Kit.write(
            folder, "history", "<osm>" + way + "<way id='7' version='2' visible='false'/></osm>");
    assertThatThrownBy(() -> GraphFiles.read(history)).hasMessageContaining("history file");
  }

  @Test
  void aPbfHasItsBarriersAmongDenseNodesAndItsLocationsOnWays() {
    Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder();
    Stream.of("", "highway", "road", "barrier", "bollard")
        .forEach(text -> block.getStringtableBuilder().addS(ByteString.copyFromUtf8(text)));
    block
        .addPrimitivegroupBuilder()
        .getDenseBuilder()
        .addAllId(List.of(1L, 2L))
        .addAllLat(List.of(0L, 0L))
        .addAllLon(List.of(0L, 20_000L))
        .addAllKeysVals(List.of(1, 2, 0, 3, 4, 0));
    Osmformat.PrimitiveGroup.Builder group = block.addPrimitivegroupBuilder();
    for (long way = 1; way <= 2; way++) {
      group
          .addWaysBuilder()
          .setId(way)
          .addKeys(1)
          .addVals(2)
          .addAllRefs(List.of(way, 1L))
          .addAllLat(List.of(0L, 0L))
          .addAllLon(List.of((way - 1) * 10_000, 10_000L));
    }
    Path file =
        Kit.write(
            folder,
            "map.pbf",
            Extract.joined(
                Extract.header(true, "LocationsOnWays"), Extract.data(block.build(), true)));
    assertThat(
            Kit.describe(
                GraphFiles.read(file, ReadOptions.defaults().round(ReadOptions.Rounding.NEAREST))))
        .isEqualTo("1 2 | 1-2:111");
  }
}
