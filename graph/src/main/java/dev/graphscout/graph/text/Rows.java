package dev.graphscout.graph.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.graphscout.graph.core.InputException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows at one delimiter, where a space stands for any run of blanks. */
final class Rows implements AutoCloseable {
  private static final int MAX_COLUMNS = 2_000_000;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+(?:\"\"[^\"]*+){0,99})\"|\\S++");

  private final Path file;
  private final Lines lines;
  private final @Nullable Iterator<CsvRecord> records;
  private long line;

  Rows(Path file, Reader reader, char delimiter) {
    this.file = file;
    lines = new Lines(file, reader);
    records =
        delimiter == ' '
            ? null
            : CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .trimWhitespacesAroundQuotes(false)
                .build(CsvRecordHandler.builder().maxFields(MAX_COLUMNS).build(), reader)
                .iterator();
  }

  /** The next row that holds anything, or null at the end. */
  @Nullable Row next() {
    Row row = read();
    while (row != null && row.width() == 0) {
      row = read();
    }
    return row;
  }

  private @Nullable Row read() {
    if (records == null) {
      String text = lines.next();
      return text == null ? null : new Row(lines.number(), words(text));
    }
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      line = record.getStartingLineNumber();
      String[] cells = new String[record.getFieldCount()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = tidy(record.getField(i));
      }
      return new Row(line, Arrays.asList(cells));
    } catch (UncheckedIOException e) {
      throw TextInput.unreadable(file, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw InputException.at(file, line + 1, "this row is too large; look for an unclosed quote");
    }
  }

  /** A quote after padding, as in {@code a, "b"}, is not seen by the CSV parser. */
  private static String tidy(String field) {
    String cell = Lines.trim(field);
    boolean padded = cell.length() > 1 && cell.length() < field.length();
    return padded && cell.startsWith("\"") && cell.endsWith("\"")
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : cell;
  }

  private static List<String> words(String text) {
    if (text.indexOf('"') < 0) {
      return Lines.words(text);
    }
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1).replace("\"\"", "\""))
        .toList();
  }

  @Override
  public void close() {
    lines.close();
  }
}
