package dev.graphscout.formats.excel;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Spreadsheet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Excel workbooks. A cell gives its value, not its rounded display; dates and times are spelt as in
 * ISO 8601.
 */
@AutoService(Spreadsheet.class)
public final class Xlsx implements Spreadsheet {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm");

  @Override
  public boolean recognises(byte[] archive) {
    return new String(archive, StandardCharsets.ISO_8859_1).contains("xl/workbook.xml");
  }

  @Override
  public String read(byte[] archive, @Nullable String name, Consumer<String> notes)
      throws IOException {
    checkSize(archive);
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(archive), new ReadingOptions(true, true))) {
      List<Sheet> sheets = book.getSheets().toList();
      String names =
          sheets.stream()
              .map(sheet -> InputException.quote(sheet.getName()))
              .collect(Collectors.joining(", "));
      if (name != null) {
        return text(
            sheets.stream()
                .filter(sheet -> sheet.getName().equalsIgnoreCase(name))
                .findFirst()
                .or(
                    () ->
                        sheets.stream()
                            .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                            .findFirst())
                .orElseThrow(
                    () ->
                        new InputException(
                            "--sheet "
                                + InputException.quote(name)
                                + " is none of the sheets "
                                + names)));
      }
      for (Sheet sheet : sheets) {
        String text = sheet.getVisibility() == SheetVisibility.VISIBLE ? text(sheet) : "";
        if (!text.isBlank()) {
          if (sheets.size() > 1) {
            notes.accept(
                "took the sheet "
                    + InputException.quote(sheet.getName())
                    + "; --sheet chooses among "
                    + names);
          }
          return text;
        }
      }
      return "";
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException("the workbook is damaged; save it again, or as CSV");
    }
  }

  /** The sizes that an archive declares may lie, so its entries are counted as they unpack. */
  private static void checkSize(byte[] archive) throws IOException {
    long left = Limits.UNPACKED_BYTES * 4;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(archive)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          left -= IOUtils.skip(in, left);
        }
        InputException.require(
            left > 0, "the workbook unpacks to more than 1 GiB, the limit; save its sheet as CSV");
      }
    }
  }

  private static String text(Sheet sheet) throws IOException {
    SortedMap<Integer, List<String>> rows = new TreeMap<>();
    try (Stream<Row> all = sheet.openStream()) {
      all.forEach(
          row -> {
            List<String> cells = new ArrayList<>(row.stream().map(Xlsx::text).toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
              cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty()) {
              rows.put(row.getRowNum(), cells);
            }
          });
    }
    // A table often stands a few columns in, and its rows end where their last value does.
    int margin =
        rows.values().stream()
            .mapToInt(cells -> (int) cells.stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    int width = rows.values().stream().mapToInt(List::size).max().orElse(0);
    InputException.require(
        (long) width * rows.size() < Limits.UNPACKED_BYTES
            && (rows.isEmpty() || rows.lastKey() <= 1 << 20),
        "the sheet is too large; save it as CSV");
    StringBuilder text = new StringBuilder();
    int line = 1;
    for (Map.Entry<Integer, List<String>> row : rows.entrySet()) {
      List<String> cells = row.getValue();
      text.append("\n".repeat(Math.max(0, row.getKey() - line)))
          .append(String.join("\t", cells.subList(margin, cells.size())))
          .append("\t".repeat(width - cells.size()));
      line = row.getKey();
    }
    return text.append('\n').toString();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (cell.getValue() instanceof BigDecimal number) {
      return number(cell, number);
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      throw new InputException(
          "the formula in cell "
              + cell.getAddress()
              + " has no saved value; open the workbook in a spreadsheet program, and save it");
    }
    String text =
        (cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText())
            .replaceAll("\\p{Cc}+", " ");
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private static String number(Cell cell, BigDecimal number) {
    String format =
        LITERALS
            .matcher(
                Objects.requireNonNullElse(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
            .replaceAll("");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    boolean date = format.matches(".*[dy].*") || (id >= 14 && id <= 17) || id == 22;
    boolean clock = format.matches(".*[hms].*") || (id >= 18 && id <= 21) || (id >= 45 && id <= 47);
    double value = number.doubleValue();
    if (date && value >= 1 && value < 1e6) {
      LocalDateTime moment =
          cell.getType() == CellType.NUMBER
              ? cell.asDate()
              : LocalDate.of(1899, 12, 30).atStartOfDay().plusSeconds(Math.round(value * 86_400));
      return MOMENT.format(moment.plusNanos(500_000_000)).replace(" 00:00:00", "");
    }
    if (clock && value >= 0 && value < 1e4) {
      long millis = Math.round(value * 86_400_000);
      return String.format(
              Locale.ROOT,
              "%d:%02d:%02d.%03d",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60,
              millis % 1000)
          .replaceFirst("\\.000$", "");
    }
    return Math.abs(number.scale()) > 400
        ? number.toString()
        : number.stripTrailingZeros().toPlainString();
  }
}
