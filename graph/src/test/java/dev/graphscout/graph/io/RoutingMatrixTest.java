package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON of routing services, written with apostrophes for quotes. */
class RoutingMatrixTest {
  private static final String VROOM =
      "{'matrices':{'car':{'durations':[[0,1],[1,0]]},'bike':{'durations':[[0,3],[3,0]]}}}";
  private static final String ROUTES =
      "[{'originIndex':1,'destinationIndex':0,'duration':'7.5s','distanceMeters':80,'status':{}},"
          + "{'destinationIndex':1,'duration':'5s','distanceMeters':70},"
          + "{'originIndex':1,'destinationIndex':1,'duration':'0s','condition':'ROUTE_EXISTS'},"
          + "{'duration':'0s','condition':'ROUTE_EXISTS'}]";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();
  private final ReadOptions plain = ReadOptions.defaults().notes(notes::add);

  private Graph read(String json, ReadOptions options) {
    return GraphFiles.read(Kit.write(folder, "m.json", json.replace('\'', '"')), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ROUTES,
        "{'metadata':{'query':{'sources':['all']}},'durations':[[0,5],[7.5,0]]}",
        "{'status':'finished','solution':{'times':[[0,5],[7.5,0]]}}",
        "{'sources_to_targets':{'distances':[[0,1],[1,0]],'durations':[[0,5],[7.5,0]]}}",
        "{'sources_to_targets':[[{'time':0},{'time':5}],[{'time':7.5},{'time':0}]]}",
        "{'rows':[{'elements':[{'duration':{'value':0}},{'duration':{'value':5}}]},"
            + "{'elements':[{'duration':{'value':7.5}},{'status':'OK'}]}],'origin_addresses':[]}",
        "{'jobs':[],'matrix':[[0,5],[7.5,0]]}"
      })
  void eachFormGivesItsRowsAsSources(String json) {
    Graph graph = read(json, plain.directed(true));
    assertThat(List.of(graph.costBetween(0, 1), graph.costBetween(1, 0))).containsExactly(5.0, 7.5);
  }

  @Test
  void theWeightChoosesAQuantityOrAProfile() {
    assertThat(Kit.mst(read(ROUTES, plain.weight("distance")))).isEqualTo(70);
    assertThat(Kit.mst(read(VROOM, plain.weight("bike.durations")))).isEqualTo(3);
    assertThatThrownBy(() -> read(VROOM, plain))
        .hasMessageContaining("--weight car.durations, or --weight bike.durations");
  }

  @Test
  void aPairWithoutARouteIsNoEdge() {
    String ok = "{'duration':{'value':4}}";
    String none = "{'status':'ZERO_RESULTS'}";
    String rows =
        "{'origin_addresses':['A','B','C'],'rows':[{'elements':[N,K,N]},{'elements':[K,N,K]},{'elements':[N,K,N]}]}";
    assertThat(Kit.describe(read(rows.replace("K", ok).replace("N", none), plain)))
        .isEqualTo("A B C | A-B:4 B-C:4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'origin_addresses':[],'rows':[],'status':'REQUEST_DENIED'} | it says 'REQUEST_DENIED'",
        "{'sources_to_targets':[[{'time':1},{'time':5}]]} | not square",
        "[{'originIndex':0,'duration':'1s'},{'originIndex':1,'duration':'1s'}] | not square",
        "{'origin_addresses':['A'],'destination_addresses':['B'],'durations':[[0]]} | not the dest",
        "{'data':[],'elements':{'nodes':[]}} | neither GeoJSON nor a routing service",
        "{'routes':[{'geometry':{'type':'LineString'}}]} | neither GeoJSON nor a routing service",
        "{'version':0.6,'elements':[]} | Overpass",
        "{'data':{'elements':[{}]}} | neither GeoJSON nor a routing service",
        "[[0,1],[1,0]] | neither GeoJSON nor a routing service"
      })
  void aRefusalNamesTheRightCause(String json, String message) {
    assertThatThrownBy(() -> read(json, plain)).hasMessageContaining(message);
  }

  @Test
  void theRepliesOfSeveralDaysMustListTheirPlacesInOneOrder() {
    String reply =
        "{'durations':[[0,1],[2,0]],'sources':[{'location':[%s,48]},{'location':[%s,48]}]}"
            .replace('\'', '"');
    Kit.write(folder, "1.json", reply.formatted(11, 12));
    Kit.write(folder, "2.json", reply.formatted(11.0001, 12));
    assertThat(SampleFiles.read(folder, plain).count()).isEqualTo(2);
    assertThat(notes).noneMatch(note -> note.contains("other places"));
    Kit.write(folder, "2.json", reply.formatted(12, 12));
    assertThat(SampleFiles.read(folder, plain).count()).isEqualTo(2);
    assertThat(notes).anyMatch(note -> note.contains("'2.json' has other places"));
    Kit.write(folder, "3.json", reply.formatted(12, 11));
    assertThatThrownBy(() -> SampleFiles.read(folder, plain))
        .hasMessageContaining("'3.json' has its places in another order");
  }

  @Test
  void geoJsonMayHaveAMemberWithTheNameOfATable() {
    String line =
        "{'properties':{'cost':7},'geometry':{'type':'LineString','coordinates':[[0,0],[1,1]]}}";
    String json =
        "{'type':'FeatureCollection','distances':[[0,1],[1,0]],'features':[" + line + "]}";
    assertThat(Kit.mst(read(json, plain))).isEqualTo(7);
    String feature = "{'type':'Feature','times':[1,2]," + line.substring(1);
    assertThat(Kit.mst(read(feature, plain))).isEqualTo(7);
    String bare = "{'coordinates':[[0,0],[1,1]],'times':[1,2],'type':'LineString'}";
    assertThat(read(bare, plain).vertexCount()).isEqualTo(2);
  }

  @Test
  void aReplyMayHoldGeoJson() {
    String json = "{'places':{'type':'FeatureCollection','features':[]},'durations':[[0,5],[5,0]]}";
    assertThat(Kit.mst(read(json, plain))).isEqualTo(5);
  }

  @Test
  void distancesInMilesGetANote() {
    String json =
        "{'units':'miles','sources_to_targets':{'durations':[[0,5],[5,0]],'distances':[[0,2],[2,0]]}}";
    assertThat(Kit.mst(read(json, plain))).isEqualTo(5);
    assertThat(notes).noneMatch(note -> note.contains("miles"));
    assertThat(Kit.mst(read(json, plain.weight("distance")))).isEqualTo(2);
    assertThat(notes).anyMatch(note -> note.contains("in miles"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'metadata':{'query':{'units':'mi'}} | true",
        "'units':'minutes' | false",
        "'geometry':{'type':'Feature'} | false"
      })
  void onlyMilesAreCalledMiles(String member, boolean miles) {
    assertThat(Kit.mst(read("{" + member + ",'distances':[[0,2],[2,0]]}", plain))).isEqualTo(2);
    assertThat(notes.stream().anyMatch(note -> note.contains("in miles"))).isEqualTo(miles);
  }

  @Test
  void mutationsGiveAGraphOrARefusal() {
    for (String json : List.of(ROUTES, VROOM.replace("'bike':{'durations", "'bike':{'costs"))) {
      Kit.fuzz(folder, "m.json", json.replace('\'', '"'), 300, GraphFiles::read);
    }
  }
}
