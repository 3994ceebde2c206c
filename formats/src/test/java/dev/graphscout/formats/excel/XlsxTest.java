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
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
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

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(workbook());
    for (int length = 100; length < whole.length - 30; length += 300) {
      Path cut = Kit.write(folder, "cut.xlsx", Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> GraphFiles.read(cut)).isInstanceOf(InputException.class);
    }
  }
}
