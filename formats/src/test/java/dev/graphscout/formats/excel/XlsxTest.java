package dev.graphscout.formats.excel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxTest {
  @TempDir Path folder;

  private Path workbook() throws IOException {
    Path file = folder.resolve("times.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Empty");
      Worksheet log = book.newWorksheet("Log");
      log.value(0, 1, "Travel times, spring");
      List<String> header = List.of("date", "from", "to", "duration");
      IntStream.range(0, 4).forEach(c -> log.value(2, c + 1, header.get(c)));
      for (int row = 0; row < 4; row++) {
        log.value(3 + row, 1, LocalDate.of(2025, 3, 2 - row / 2));
        log.style(3 + row, 1).format("dd/mm/yyyy").set();
        log.value(3 + row, 2, "Mill, \"old\"");
        log.value(3 + row, 3, 100 + row % 2);
        log.value(3 + row, 4, (row + 1) / 96.0);
        log.style(3 + row, 4).format("[h]:mm").set();
      }
      Worksheet roads = book.newWorksheet("Roads");
      roads.value(0, 0, "a");
      roads.value(0, 1, "b");
      roads.value(0, 2, 1.234);
      roads.style(0, 2).format("0.0 \"hours\"").set();
    }
    return file;
  }

  @Test
  void datesAndDurationsAreReadByTheirValue() throws IOException {
    List<String> notes = new ArrayList<>();
    CostSamples samples = SampleFiles.read(workbook(), ReadOptions.defaults().notes(notes::add));
    assertThat(samples.topology().labels().asList()).containsExactly("Mill, \"old\"", "100", "101");
    assertThat(samples.name(0)).isEqualTo("2025-03-01");
    assertThat(samples.costs(0)).containsExactly(2700, 3600);
    assertThat(notes.toString()).contains("took the sheet 'Log'");
  }

  @Test
  void aSheetIsChosenByNameOrNumber() throws IOException {
    Path file = workbook();
    for (String sheet : List.of("roads", "3")) {
      assertThat(Kit.describe(GraphFiles.read(file, ReadOptions.defaults().text(null, sheet))))
          .isEqualTo("a b | a-b:1.234");
    }
    assertThatThrownBy(() -> GraphFiles.read(file, ReadOptions.defaults().text(null, "x")))
        .hasMessageContaining("'Empty', 'Log', 'Roads'");
  }

  /** The least that is a workbook. Each row has its ends as text, and then these cells. */
  private Path bare(String settings, String after, String... costs) throws IOException {
    StringBuilder rows =
        new StringBuilder("<row>" + texts("from", "to", "cost", "check") + "</row>");
    for (int k = 0; k < costs.length; k++) {
      rows.append("<row>").append(texts("v" + k, "v" + (k + 1))).append(costs[k]).append("</row>");
    }
    return archive(
        settings, "<worksheet><sheetData>" + rows + "</sheetData>" + after + "</worksheet>");
  }

  private static String texts(String... cells) {
    return Arrays.stream(cells)
        .map("<c t='inlineStr'><is><r><t>%s</t></r><rPh><t>unread</t></rPh></is></c>"::formatted)
        .collect(Collectors.joining());
  }

  private Path archive(String settings, String sheet) throws IOException {
    Path file = folder.resolve("bare.xlsx");
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            "<workbook><sheet name='s' id='a'/>" + settings + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            "<r><Relationship Id='a' Target='/xl/s.xml'/></r>",
            "xl/s.xml",
            sheet);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void aFormulaWithoutAResultStopsOnlyAReadingThatNeedsIt() throws IOException {
    String pending = "<calcPr fullCalcOnLoad='1'/>";
    String zero = "<c><f>1-1</f><v>0</v></c>";
    String two = "<c><f>1+1</f><v>2</v></c>";
    assertThat(Kit.mst(GraphFiles.read(bare(pending, "", two + zero, zero + zero)))).isEqualTo(2);
    assertThat(Kit.mst(GraphFiles.read(bare("", "", zero, zero)))).isZero();
    for (String cost : List.of(zero, "<c><f>1+1</f><v/></c>")) {
      Path file = bare(pending, "", cost, cost);
      assertThatThrownBy(() -> GraphFiles.read(file)).hasMessageContaining("never computed");
    }
  }

  @Test
  void aMergedCostHoldsForEachOfItsRows() throws IOException {
    Path file = bare("", "<mergeCell ref='C2:C3'/>", "<c><v>4</v></c>", "<c/>");
    assertThat(Kit.describe(GraphFiles.read(file))).isEqualTo("v0 v1 v2 | v0-v1:4 v1-v2:4");
  }

  /** A slash parts the rows, and a comma the cells. */
  private Path merged(String table, String... ranges) throws IOException {
    StringBuilder sheet = new StringBuilder("<worksheet>");
    for (String row : table.split("/", -1)) {
      sheet.append("<row>").append(texts(row.split(",", -1))).append("</row>");
    }
    Arrays.stream(ranges).map("<mergeCell ref='%s'/>"::formatted).forEach(sheet::append);
    return archive("", sheet + "</worksheet>");
  }

  @Test
  void mergedCellsAreSpreadAmongTheDataButNotInTheHeader() throws IOException {
    ReadOptions plain = ReadOptions.defaults();
    Path header = merged("from,to,2024,/,,am,pm/a,b,1,2/b,c,3,4", "A1:A2", "B1:B2", "C1:D1");
    assertThat(Kit.describe(GraphFiles.read(header, plain.weight("3"))))
        .isEqualTo("a b c | a-b:1 b-c:3");
    assertThat(Kit.describe(GraphFiles.read(merged("a,b,1/,c,2", "A1:A2"))))
        .isEqualTo("a b c | a-b:1 a-c:2");
    Path words = merged("from,to/a,b/,c", "A2:A3");
    assertThat(Kit.describe(GraphFiles.read(words, plain.unweighted(true))))
        .isEqualTo("a b c | a-b:1 a-c:1");
  }

  @Test
  @Tag("slow")
  void mutatedSheetsGiveAGraphOrARefusal() {
    String sheet =
        "<worksheet><row r='2'>"
            + texts("a")
            + "<c r='B2' t='str'><v>b</v></c>"
            + "<c s='1' t='d'><f>A1</f><v>08:00</v></c></row><mergeCell ref='A2:A3'/></worksheet>";
    Kit.fuzz(
        folder,
        "sheet.xml",
        sheet,
        1500,
        file -> {
          try {
            GraphFiles.read(
                archive("", new String(Files.readAllBytes(file), StandardCharsets.UTF_8)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(workbook());
    for (int length = 100; length < whole.length - 30; length += 300) {
      Path cut = Kit.write(folder, "cut.xlsx", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> GraphFiles.read(cut)).isInstanceOf(InputException.class);
    }
  }
}
