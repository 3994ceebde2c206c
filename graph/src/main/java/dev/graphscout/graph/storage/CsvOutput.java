package dev.graphscout.graph.storage;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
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

  /** Puts apostrophes around a label that a table's reader would trim or skip. */
  public static String label(String label) {
    return wouldBeLost(label) ? "'" + label + "'" : label;
  }

  /** The label in a cell that was written by way of {@link #label}. */
  public static String labelIn(String cell) {
    String text = unescape(cell);
    return isWrapped(text) && wouldBeLost(text) ? text.substring(1, text.length() - 1) : text;
  }

  private static boolean wouldBeLost(String label) {
    int depth = 0;
    while (2 * depth + 1 < label.length()
        && label.charAt(depth) == '\''
        && label.charAt(label.length() - 1 - depth) == '\'') {
      depth++;
    }
    String bare = label.substring(depth, label.length() - depth);
    return !Lines.trim(bare).equals(bare) || Table.isSurelyComment(bare) || Table.isNoLabel(bare);
  }

  private static boolean isWrapped(String text) {
    return text.length() > 1 && text.startsWith("'") && text.endsWith("'");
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
