package dev.graphscout.formats.excel;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Spreadsheet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Excel workbooks. Their XML is read here, since the small libraries know neither merged cells nor
 * ISO dates, and do not tell whether the formulas were computed.
 */
@AutoService(Spreadsheet.class)
public final class Xlsx implements Spreadsheet {
  @Override
  public boolean recognises(byte[] archive) {
    return new String(archive, StandardCharsets.ISO_8859_1).contains("xl/workbook.xml");
  }

  @Override
  public String read(byte[] archive, @Nullable String name, Consumer<String> notes)
      throws IOException {
    try (Workbook book = new Workbook(archive)) {
      List<Workbook.Sheet> sheets = book.sheets();
      String names =
          sheets.stream()
              .map(sheet -> InputException.quote(sheet.name()))
              .collect(Collectors.joining(", "));
      if (name != null) {
        int chosen =
            IntStream.concat(
                    IntStream.range(0, sheets.size())
                        .filter(k -> sheets.get(k).name().equalsIgnoreCase(name)),
                    IntStream.range(0, sheets.size())
                        .filter(k -> name.equals(Integer.toString(k + 1))))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "--sheet "
                                + InputException.quote(name)
                                + " is none of the sheets "
                                + names));
        return SheetText.of(book, sheets.get(chosen), notes);
      }
      for (Workbook.Sheet sheet : sheets) {
        String text = sheet.visible() ? SheetText.of(book, sheet, notes) : "";
        if (!text.isBlank()) {
          if (sheets.size() > 1) {
            notes.accept(
                "took the sheet "
                    + InputException.quote(sheet.name())
                    + "; --sheet chooses among "
                    + names);
          }
          return text;
        }
      }
      return "";
    } catch (XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw new InputException("the workbook is damaged; save it again, or as CSV");
    }
  }
}
