package dev.graphscout.formats.ros;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.kit.Kit;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RosMapFormatTest {
  private static final String YAML =
      "image: /home/robot/room.img\n"
          + "resolution: 0.5\n"
          + "origin: [10, 20, 0]\n"
          + "negate: 0\n"
          + "occupied_thresh: 0.65\n"
          + "free_thresh: 0.196\n";

  // 205 is ROS's grey for "unknown", and lies just past the threshold.
  private static final int[] SHADES = {254, 206, 0, 205, 255, 0};
  private static final String PGM = "P2\n# a room\n3 2\n255\n254 206 0\n205 255 0\n";
  private static final String ROOM = "r0c0 r0c1 r1c1 | r0c0-r0c1:0.5 r0c1-r1c1:0.5";

  @TempDir Path folder;

  private Graph read(String yaml, byte[] image) {
    Kit.write(folder, "room.img", image);
    return GraphFiles.read(Kit.write(folder, "room.yaml", yaml));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void bothKindsOfPgmGiveTheSameRoom() {
    assertThat(Kit.describe(read(YAML, bytes(PGM)))).isEqualTo(ROOM);
    assertThat(
            Kit.describe(read(YAML, bytes("P5 3 2 255\n" + new String(SHADES, 0, SHADES.length)))))
        .isEqualTo(ROOM);
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_3BYTE_BGR,
        BufferedImage.TYPE_4BYTE_ABGR
      })
  void soDoesAPng(int type) throws IOException {
    BufferedImage image = new BufferedImage(3, 2, type);
    for (int pixel = 0; pixel < SHADES.length; pixel++) {
      image
          .getRaster()
          .setPixel(
              pixel % 3, pixel / 3, new int[] {SHADES[pixel], SHADES[pixel], SHADES[pixel], 255});
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    assertThat(Kit.describe(read(YAML, png.toByteArray()))).isEqualTo(ROOM);
  }

  @Test
  void negateAndTheOriginAreHonoured() {
    Graph graph =
        read(
            YAML.replace("negate: 0", "negate: 1").replace("20, 0]", "20, " + Math.PI / 2 + "]"),
            bytes(PGM));
    assertThat(Kit.describe(graph)).isEqualTo("r0c2 r1c2 | r0c2-r1c2:0.5");
    Coordinates points = graph.coordinates().orElseThrow();
    assertThat(new double[] {points.east(0), points.north(0)})
        .containsExactly(new double[] {9.25, 21.25}, within(1e-9));
  }

  @Test
  void aMissingHugeOrCutImageIsRefused() {
    assertThatThrownBy(() -> read(YAML.replace("room.img", "other.pgm"), bytes(PGM)))
        .hasMessageContaining("other.pgm' is missing");
    assertThatThrownBy(() -> read(YAML, bytes("P5 90000 90000 255\n")))
        .hasMessageContaining("limit");
    assertThatThrownBy(() -> read(YAML, bytes("P5 9 9 255\nab"))).hasMessageContaining("truncated");
  }

  @Test
  void theGreyOfUnknownSpaceIsFreeOnlyInADrawingOrAScale() {
    String loose = YAML.replace("0.196", "0.25");
    assertThat(read(loose, bytes("P2 3 1 255 254 254 205")).vertexCount()).isEqualTo(2);
    assertThat(read(loose + "mode: scale", bytes("P2 3 1 255 254 254 205")).vertexCount())
        .isEqualTo(3);
    assertThat(read(loose, bytes("P2 3 1 255 206 205 204")).vertexCount()).isEqualTo(3);
    assertThatThrownBy(() -> read(YAML + "mode: binary", bytes(PGM)))
        .hasMessageContaining("trinary, scale or raw, not 'binary'");
  }

  private Path room(String name, String origin, double resolution, String pgm) {
    Kit.write(folder, name + ".pgm", pgm);
    return Kit.write(
        folder,
        name + ".yaml",
        YAML.replace("/home/robot/room.img", name + ".pgm")
            .replace("10, 20, 0", origin)
            .replace("0.5", "" + resolution));
  }

  @Test
  void aMapIsCutIntoTheCellsOfTheWorldWhateverItsOriginAndScale() {
    ReadOptions blocks = ReadOptions.defaults().cell(2);
    Graph world =
        GraphFiles.read(room("new", "-1, 0, 0", 1, "P2 6 2 1  0 0 1 1 1 1  0 0 1 1 1 1"), blocks);
    for (Path old :
        List.of(
            room("shifted", "0.1, -0.1, 0", 1, "P2 5 2 1  0 1 1 1 1  0 1 1 1 1"),
            room("turned", "5, 0, " + Math.PI / 2, 1, "P2 2 4 1  1 1 1 1 1 1 1 1"),
            room("finer", "1, 0, 0", 0.5, "P2 8 4 1 " + "1 ".repeat(32)))) {
      assertThat(Kit.describe(GridFrame.aligned(GraphFiles.read(old, blocks), world)))
          .isEqualTo("r0c1 r0c2 | r0c1-r0c2:2");
    }
  }

  @Test
  void theMapsOfSeveralDaysShareTheLabelsOfTheFirst() {
    Path monday = room("mon", "0, 0, 0", 1, "P2 2 1 1  1 1");
    Path tuesday = room("tue", "-1, 0, 0", 1, "P2 3 1 1  1 1 1");
    assertThat(
            SampleFiles.read(List.of(monday, tuesday), ReadOptions.defaults())
                .topology()
                .labels()
                .asList())
        .containsExactly("r0c0", "r0c1", "r0c-1");
    assertThat(SampleFiles.read(folder, ReadOptions.defaults()).count()).isEqualTo(2);
  }

  @Test
  void aKeyThatIsGivenTwiceIsRefused() {
    assertThatThrownBy(() -> read(YAML + "negate: 1\n", bytes(PGM)))
        .hasMessageContaining("duplicate key negate");
  }

  @Test
  void mutationsGiveAGraphOrARefusal() {
    Path yaml = Kit.write(folder, "room.yaml", YAML);
    Kit.fuzz(folder, "room.img", PGM, 300, image -> GraphFiles.read(yaml));
    Kit.write(folder, "room.img", PGM);
    Kit.fuzz(folder, "room.yaml", YAML, 600, GraphFiles::read);
  }

  @Test
  void aCellJoinsWholeFreeBlocksAtItsSide() {
    Kit.write(folder, "room.img", "P2 9 2 1  1 1 1 0 1 1 1 1 1  1 1 1 1 1 1 1 1 1");
    Graph graph =
        GraphFiles.read(
            Kit.write(folder, "room.yaml", YAML),
            ReadOptions.defaults().cell(2).largestComponent(true));
    assertThat(Kit.describe(graph)).isEqualTo("r0c2 r0c3 | r0c2-r0c3:1");
    assertThat(graph.coordinates(0)).contains(new Point(12.5, 20.5, false));
  }

  @Test
  void deepPixelsTheRawModeAndBothThresholdsAreHonoured() {
    String pair = "r0c0 r0c1 | r0c0-r0c1:0.5";
    assertThat(Kit.describe(read(YAML, bytes("P5 3 1 65535\n\377\0\360\0\0\377")))).isEqualTo(pair);
    assertThat(Kit.describe(read(YAML + "mode: raw\n", bytes("P2 3 1 255 0 19 20"))))
        .isEqualTo(pair);
    assertThat(Kit.describe(read(YAML.replace("0.196", "0.9"), bytes("P2 3 1 10 9 4 3"))))
        .isEqualTo(pair);
  }

  @Test
  void aTransparentPixelOfAPaletteIsUnknown() throws IOException {
    byte[] white = {-1, -1};
    BufferedImage image =
        new BufferedImage(
            3,
            1,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, 2, white, white, white, 1));
    image.getRaster().setSample(2, 0, 0, 1);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    assertThat(Kit.describe(read(YAML, png.toByteArray()))).isEqualTo("r0c0 r0c1 | r0c0-r0c1:0.5");
  }
}
