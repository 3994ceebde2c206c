package dev.graphscout.graph.storage;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which users' text stays text, also in a spreadsheet. */
public final class CsvOutput {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final CsvWriter csv;

  private CsvOutput(Writer out) {
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Writes a whole file, or leaves the old one. */
  public static void write(Path file, Consumer<CsvOutput> content) {
    OutputFile.write(file, out -> emit(out, content));
  }

  /** A table as text. */
  public static String text(Consumer<CsvOutput> content) {
    StringWriter out = new StringWriter();
    try {
      emit(out, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void emit(Writer out, Consumer<CsvOutput> content) throws IOException {
    CsvOutput table = new CsvOutput(out);
    content.accept(table);
    table.csv.flush();
  }

  /** Puts an apostrophe before text that a spreadsheet would run. */
  public static String escape(String text) {
    return wouldRun(text) ? "'" + text : text;
  }

  /** Undoes {@link #escape}. */
  public static String unescape(String cell) {
    return cell.startsWith("'") && wouldRun(cell) ? cell.substring(1) : cell;
  }

  private static boolean wouldRun(String text) {
    int at = 0;
    while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
      at++;
    }
    return at < text.length()
        && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0
        && !(text.charAt(at) == '-' && !Double.isNaN(Numbers.plain(text.substring(at))));
  }

  /** Writes one row. Numbers are exact, NaN and null are empty, and anything else is text. */
  public void row(List<? extends @Nullable Object> cells) {
    List<String> fields = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      if (cell instanceof Double number) {
        fields.add(number.isNaN() ? "" : Figures.exact(number));
      } else {
        fields.add(cell == null ? "" : escape(cell.toString()));
      }
    }
    csv.writeRecord(fields);
  }
}
