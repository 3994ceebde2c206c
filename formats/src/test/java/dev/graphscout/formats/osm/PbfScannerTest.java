package dev.graphscout.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PbfScannerTest {
  private static final long JUNCTION = 5_000_000_000L;
  // At 60 degrees north, 111 m are 0.002 degrees eastward and 0.001 northward.
  private static final Extract TOWN =
      new Extract(
          List.of(
              new Extract.Node(10, -10_000_000_000L, 60_000_000_000L),
              new Extract.Node(7, -9_998_000_000L, 60_000_000_000L),
              new Extract.Node(JUNCTION, -9_996_000_000L, 60_000_000_000L),
              new Extract.Node(4, -9_994_000_000L, 60_000_000_000L),
              new Extract.Node(12, -9_996_000_000L, 60_002_000_000L)),
          List.of(
              new Extract.Way(
                  List.of(10L, 7L, JUNCTION, 4L, 99L),
                  List.of("name", "Å", "highway", "residential")),
              new Extract.Way(List.of(JUNCTION, 12L), List.of("highway", "footway")),
              new Extract.Way(List.of(12L, 4L), List.of("highway", "primary", "access", "private")),
              new Extract.Way(List.of(10L, 12L), List.of("building", "yes"))));
  private static final String WALK =
      "10 5000000000 4 12 | 10-5000000000:222 5000000000-4:111 5000000000-12:222";
  private static final ReadOptions METRES =
      ReadOptions.defaults().round(ReadOptions.Rounding.NEAREST);
  private static final byte[] HEADER = Extract.header(true, "OsmSchema-V0.6", "DenseNodes");
  private static final byte[] NODES = Extract.data(TOWN.nodeBlock(true, 100, 0, 0), true);
  private static final byte[] WAYS = Extract.data(TOWN.wayBlock(), true);

  @TempDir Path folder;
  private int files;

  private Path write(byte[]... parts) {
    return Kit.write(folder, "town" + files++, Extract.joined(parts));
  }

  private static String onFoot(Path file) {
    return Kit.describe(GraphFiles.read(file, METRES.network(ReadOptions.Network.WALK)));
  }

  /** The costs, the places and the notes, none of them rounded. */
  private static List<Object> reading(Path file, ReadOptions options) {
    List<Object> all = new ArrayList<>();
    Graph graph =
        GraphFiles.read(file, options.notes(note -> all.add(note.replace(file.toString(), ""))));
    all.add(Kit.describe(graph));
    IntStream.range(0, graph.vertexCount()).forEach(v -> all.add(graph.coordinates(v)));
    return all;
  }

  private void assertRefused(String message, byte[]... parts) {
    Path file = write(parts);
    assertThatThrownBy(() -> GraphFiles.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, 100, 0, 0",
    "true, false, 100, 0, 0",
    "false, true, 100, 0, 0",
    "false, false, 100, 0, 0",
    "true, true, 1000000, -11000000000, 59000000000",
    "false, true, 1000, 3000, -7000",
    "true, false, 1, 17, -5"
  })
  void everyEncodingReadsAsTheXmlDoes(
      boolean dense, boolean zlib, int granularity, long east, long north) {
    Path pbf =
        write(
            Extract.header(zlib, "OsmSchema-V0.6"),
            Extract.data(TOWN.nodeBlock(dense, granularity, east, north), zlib),
            Extract.data(TOWN.wayBlock(), zlib));
    assertThat(Kit.describe(GraphFiles.read(pbf, METRES))).isEqualTo("10 4 | 10-4:334");
    assertThat(onFoot(pbf)).isEqualTo(WALK);
    assertThat(GraphFiles.read(pbf).coordinates(1)).contains(new Point(-9.994, 60, true));

    Path xml = Kit.write(folder, "town.osm", TOWN.xml());
    for (ReadOptions.Network network : ReadOptions.Network.values()) {
      ReadOptions whole = ReadOptions.defaults().network(network);
      for (ReadOptions options :
          List.of(whole, whole.bbox(new BoundingBox(-9.999, 59, -9, 60.001)))) {
        assertThat(reading(pbf, options)).isEqualTo(reading(xml, options));
      }
    }
  }

  @Test
  void blocksComeInAnyOrderEachWithItsOwnScaleAndUnknownOnesAreSkipped() {
    Extract west = new Extract(TOWN.nodes().subList(0, 2), List.of());
    Extract east = new Extract(TOWN.nodes().subList(2, 5), List.of());
    Path file =
        write(
            HEADER,
            WAYS,
            Extract.data(west.nodeBlock(true, 1000, 5000, 0), false),
            Extract.framed("Index", Extract.blob(ByteString.copyFromUtf8("not a block"), false)),
            Extract.data(east.nodeBlock(true, 100, 0, 300), true));
    assertThat(onFoot(file)).isEqualTo(WALK);
  }

  @Test
  void aFileThatEndsWithinABlockIsTruncated() {
    for (int length = 1; length < WAYS.length; length++) {
      assertRefused("truncated", HEADER, NODES, Arrays.copyOf(WAYS, length));
    }
    assertRefused("no ways are left", HEADER, NODES);
    assertRefused("lacks their nodes", HEADER, WAYS);
  }

  @Test
  void noDamagedByteChangesTheGraphUnnoticed() {
    int refusals = 0;
    for (int at = 0; at < NODES.length; at++) {
      byte[] damaged = NODES.clone();
      damaged[at] ^= 0x55;
      try {
        assertThat(onFoot(write(HEADER, damaged, WAYS))).isEqualTo(WALK);
      } catch (InputException e) {
        refusals++;
      }
    }
    assertThat(refusals).isGreaterThan(NODES.length / 2);
  }

  @Test
  void eachKindOfDamageIsNamed() {
    byte[] checksum = WAYS.clone();
    checksum[checksum.length - 1] ^= 1;
    assertRefused("the PBF is damaged", HEADER, NODES, checksum);
    assertRefused(
        "the PBF is damaged",
        HEADER,
        Extract.framed("OSMData", Extract.blob(ByteString.copyFromUtf8("not a block"), true)));
    Osmformat.PrimitiveBlock.Builder unknownString = TOWN.wayBlock().toBuilder();
    unknownString.getStringtableBuilder().clearS();
    assertRefused("the PBF is damaged", HEADER, Extract.data(unknownString.build(), true));
    assertRefused("claims more than 65536 bytes", HEADER, new byte[] {127, 0, 0, 0});
  }

  @ParameterizedTest
  @CsvSource({
    "5, unpacks past its stated size",
    "9999, truncated",
    "2000000000, the limit",
    "-1, the limit"
  })
  void aFalseSizeIsRefused(int size, String message) {
    Fileformat.Blob blob = Extract.blob(TOWN.wayBlock().toByteString(), true);
    assertRefused(
        message, HEADER, Extract.framed("OSMData", blob.toBuilder().setRawSize(size).build()));
  }

  @Test
  void whatIsNotSupportedIsRefusedWithARemedy() {
    assertRefused("history file", Extract.header(true, "HistoricalInformation"));
    assertRefused("needs 'Unheard'", Extract.header(true, "Unheard"), NODES, WAYS);
    Fileformat.Blob lzma =
        Fileformat.Blob.newBuilder().setLzmaData(ByteString.copyFromUtf8("?")).build();
    assertRefused("osmium cat", HEADER, Extract.framed("OSMData", lzma));
  }
}
