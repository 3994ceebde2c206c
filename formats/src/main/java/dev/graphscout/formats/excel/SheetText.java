package dev.graphscout.formats.excel;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Spreadsheet;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/** Turns a sheet into text, with a line for each row and a tab between cells. */
final class SheetText {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;
  private static final String TOO_LARGE = "the sheet is too large; save it as CSV";

  private final Workbook book;
  // Each row ends with its last value.
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final List<Address> unsaved = new ArrayList<>();
  private final List<Address> zeroFormulas = new ArrayList<>();
  private final BitSet computedColumns = new BitSet();
  private Address at = new Address(0, -1);
  private int width;

  /** Rows count from 1, and columns from 0. */
  private record Address(int row, int column) {
    static Address parse(String name) {
      int column = 0;
      int i = 0;
      for (; i < 3 && Character.isLetter(name.charAt(i)); i++) {
        column = 26 * column + Character.toUpperCase(name.charAt(i)) - 'A' + 1;
      }
      return new Address(Integer.parseInt(name.substring(i)), column - 1);
    }
  }

  /** What a cell's element holds. */
  private static final class Content {
    String value = "";
    boolean formula;
  }

  private SheetText(Workbook book) {
    this.book = book;
  }

  static String of(Workbook book, Workbook.Sheet sheet, Consumer<String> notes)
      throws IOException, XMLStreamException {
    SheetText text = new SheetText(book);
    List<String> merged = new ArrayList<>();
    book.read(
        sheet.id(),
        (part, element) -> {
          switch (element) {
            case "row" -> text.beginRow(part.attribute("r"));
            case "c" -> text.readCell(part);
            case "mergeCell" -> merged.add(part.attribute("ref"));
            default -> {}
          }
        });
    text.markUncomputed(notes);
    if (!merged.isEmpty()) {
      text.spread(merged);
    }
    return text.text();
  }

  private void beginRow(String number) {
    at = new Address(number.isEmpty() ? at.row + 1 : Integer.parseInt(number), -1);
  }

  private void readCell(Part part) throws XMLStreamException {
    String name = part.attribute("r");
    at = name.isEmpty() ? new Address(at.row, at.column + 1) : Address.parse(name);
    String type = part.attribute("t");
    NumberFormat format = book.format(part.attribute("s"));
    Content content = new Content();
    part.within(
        element -> {
          switch (element) {
            case "v" -> content.value = part.text();
            case "is" -> content.value = part.richText();
            case "f" -> content.formula = true;
            default -> {}
          }
        });
    String value = content.value;
    if (content.formula && value.isEmpty() && !type.equals("str")) {
      unsaved.add(at);
    } else if (content.formula && value.equals("0") && book.awaitsCalculation()) {
      zeroFormulas.add(at);
    } else if (content.formula) {
      computedColumns.set(at.column);
    }
    if (!value.isEmpty()) {
      set(at, quoted(valueOf(type, value, format)));
    }
  }

  private String valueOf(String type, String value, NumberFormat format) {
    return switch (type) {
      case "s" -> book.string(Integer.parseInt(value.strip()));
      case "b" -> Boolean.toString(value.matches("1|true"));
      case "d" -> format.text(value);
      case "", "n" ->
          // Some programs write NaN or INF here.
          Double.isNaN(Numbers.plain(value.strip()))
              ? value
              : format.text(new BigDecimal(value.strip()), book.countsFrom1904());
      default -> value;
    };
  }

  private static String quoted(String value) {
    String text =
        value.chars().anyMatch(Character::isISOControl) ? value.replaceAll("\\p{Cc}+", " ") : value;
    return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  private void set(Address cell, String text) {
    if (text.isEmpty()) {
      return;
    }
    List<String> row = rows.computeIfAbsent(cell.row, number -> new ArrayList<>());
    width = Math.max(width, cell.column + 1);
    InputException.require(
        cell.row <= MOST_ROWS
            && width <= MOST_COLUMNS
            && (long) width * rows.size() < Limits.UNPACKED_BYTES,
        TOO_LARGE);
    while (row.size() <= cell.column) {
      row.add("");
    }
    row.set(cell.column, text);
  }

  /** Programs that compute nothing save no result, or 0 for each formula. */
  private void markUncomputed(Consumer<String> notes) {
    zeroFormulas.stream().filter(cell -> !computedColumns.get(cell.column)).forEach(unsaved::add);
    unsaved.forEach(cell -> set(cell, Spreadsheet.UNCOMPUTED));
    if (!unsaved.isEmpty()) {
      notes.accept(
          "formulas that were never computed: "
              + Figures.count(unsaved.size())
              + ", such as one in row "
              + unsaved.get(0).row
              + "; to use them, save the workbook from a spreadsheet program once");
    }
  }

  /**
   * Gives each of some merged cells their value, but only among rows of data. A title or a header
   * must stay one cell.
   */
  private void spread(List<String> ranges) {
    boolean numbers = rows.values().stream().anyMatch(SheetText::hasNumber);
    int header =
        rows.entrySet().stream()
            .filter(row -> filled(row.getValue()) > 1)
            .mapToInt(Map.Entry::getKey)
            .findFirst()
            .orElse(0);
    for (String range : ranges) {
      String[] ends = range.split(":", -1);
      Address first = Address.parse(ends[0]);
      Address last = Address.parse(ends[ends.length - 1]);
      List<String> top = rows.getOrDefault(first.row, List.of());
      // A header may hold a number such as a year, but then hardly in both of its rows.
      boolean data =
          first.row > header
              ? hasNumber(top) || !numbers
              : hasNumber(top)
                  && last.row > first.row
                  && hasNumber(rows.getOrDefault(last.row, List.of()));
      if (data && filled(top) > 1 && first.column < top.size()) {
        spread(first, last, top.get(first.column));
      }
    }
  }

  private void spread(Address first, Address last, String value) {
    // A remark may span several columns, and is no value of theirs.
    int right = Numbers.isAmount(value) ? Math.min(last.column, width - 1) : first.column;
    for (int row : rows.subMap(first.row, true, last.row, true).keySet()) {
      for (int column = first.column; column <= right; column++) {
        set(new Address(row, column), value);
      }
    }
  }

  private static long filled(List<String> row) {
    return row.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private static boolean hasNumber(List<String> row) {
    return row.stream()
        .anyMatch(cell -> !cell.isEmpty() && (Numbers.isAmount(cell) || Numbers.isAbsent(cell)));
  }

  private String text() {
    // A table often stands a few columns in.
    int margin =
        rows.values().stream()
            .mapToInt(cells -> (int) cells.stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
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
}
