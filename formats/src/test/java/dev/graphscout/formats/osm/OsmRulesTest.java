package dev.graphscout.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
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
    "highway=motorway_link, both"
  })
  void onlyCarsFollowTheArrows(String tags, String passage) {
    assertThat(passage(tags, "", ReadOptions.Network.DRIVE)).isEqualTo(passage);
    assertThat(passage(tags, "", ReadOptions.Network.ALL)).isEqualTo("both");
  }
}
