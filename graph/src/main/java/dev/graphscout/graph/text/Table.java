package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A delimited file as people save it: any delimiter, with or without title, comments and header.
 */
public final class Table implements AutoCloseable {
  private static final int PREVIEW_ROWS = 200;
  private static final int PREVIEW_CELLS = 500_000;

  private static final Set<String> ERRORS =
      Set.copyOf(
          Lines.words("#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #NV #BEZUG!"));

  private final TextInput input;
  private final Path file;
  private final Consumer<String> notes;
  private final char delimiter;
  private final Rows rows;
  private final List<Row> preview = new ArrayList<>();
  private final List<Row> title = new ArrayList<>();
  private final int width;
  private @Nullable Row header;
  private int delivered;
  private boolean warned;
  private boolean allInPreview;

  /**
   * Opens the table and finds where its data begins.
   *
   * @param isHeader recognises a header by its names; any other is recognised by its shape
   */
  public Table(TextInput input, Predicate<Row> isHeader, Consumer<String> notes) {
    this.input = input;
    this.file = input.file();
    this.notes = notes;
    delimiter = Dialect.delimiter(input);
    try {
      rows = new Rows(file, input.reader(), delimiter);
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
    try {
      readPreview(isHeader);
      width = Dialect.usualWidth(preview.stream().filter(row -> !isMarked(row.cell(0))).toList());
      preview.removeIf(row -> !row.equals(header) && isComment(row));
      dropTop();
    } catch (InputException e) {
      rows.close();
      throw e;
    }
  }

  private void readPreview(Predicate<Row> isHeader) {
    long cells = 0;
    while (preview.size() < PREVIEW_ROWS) {
      Row row = rows.next();
      if (row == null) {
        allInPreview = true;
        break;
      }
      if (header == null && !isMarked(row.cell(0)) && isHeader.test(row)) {
        header = row;
      } else if (isSurelyComment(row.cell(0))) {
        continue;
      }
      preview.add(row);
      cells += row.cells().size();
      if (cells > PREVIEW_CELLS && preview.size() > 3) {
        break;
      }
    }
  }

  /** Removes the title and the header from the preview. */
  private void dropTop() {
    int named = header == null ? -1 : preview.indexOf(header);
    if (named > 0 && preview.subList(0, named).stream().anyMatch(this::isData)) {
      header = null;
      named = -1;
    }
    int top = Math.max(named, 0);
    if (named < 0) {
      while (top < preview.size() - 1 && isTitle(top)) {
        top++;
      }
      if (top < preview.size() - 1 && headsNumbers(top)) {
        header = preview.get(top);
      }
    }
    if (top > 0) {
      notes.accept(file + ": skipped the title above line " + preview.get(top).line());
    }
    title.addAll(preview.subList(0, top));
    preview.subList(0, header == null ? top : top + 1).clear();
  }

  private boolean isData(Row row) {
    return row.cells().size() == width
        && row.filled() > 2
        && Numbers.isNumeric(row.cell(row.width() - 1))
        && preview.get(preview.size() - 1).hasNumber();
  }

  private boolean isTitle(int index) {
    Row row = preview.get(index);
    if (row.filled() == 1 && width > 1) {
      return !isReused(index);
    }
    boolean misshapen = row.cells().size() != width || row.filled() < Math.min(width, 3);
    // A matrix's header may lack the corner cell.
    boolean corner = row.cells().size() == width - 1 && width > 3 && headsRows(index);
    boolean aboveHeader = index + 2 < preview.size() && headsNumbers(index + 1);
    return !corner
        && !isReused(index)
        && ((misshapen && !row.cells().stream().allMatch(Numbers::isNumeric)) || aboveHeader);
  }

  private boolean headsRows(int index) {
    return preview.get(index).cell(0).equals(preview.get(index + 1).cell(0));
  }

  /** Whether a row has words above what are numbers further down. */
  private boolean headsNumbers(int index) {
    Row row = preview.get(index);
    if (row.cells().size() < width - 1 || row.filled() < 2) {
      return false;
    }
    boolean wordAboveNumber = false;
    for (int column = 0; column < row.cells().size(); column++) {
      String below = preview.get(index + 1).cell(column);
      if (Numbers.isAmount(below)
          && Numbers.isAmount(preview.get(preview.size() - 1).cell(column))) {
        // A column of numbers may be called 8:00.
        if (Numbers.isNumeric(below)
            ? Numbers.isNumeric(row.cell(column))
            : Numbers.isAmount(row.cell(column))) {
          return false;
        }
        wordAboveNumber |= !Numbers.isAbsent(row.cell(column));
      }
    }
    return wordAboveNumber && !isReused(index);
  }

  /** A row whose first cells come back further down holds labels, so it is damaged data. */
  private boolean isReused(int index) {
    Set<String> first =
        new HashSet<>(List.of(preview.get(index).cell(0), preview.get(index).cell(1)));
    first.remove("");
    return preview.subList(index + 1, preview.size()).stream()
        .anyMatch(row -> first.contains(row.cell(0)) || first.contains(row.cell(1)));
  }

  private static boolean isMarked(String text) {
    return text.startsWith("#") || text.startsWith("%") || text.startsWith("//");
  }

  /** A mark that stands alone cannot begin a label. */
  public static boolean isSurelyComment(String text) {
    int end = 0;
    while (end < text.length() && "#%/".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return isMarked(text) && (end == text.length() || Lines.isBlank(text.charAt(end)));
  }

  /** Whether a cell is empty, or holds a spreadsheet's error in place of its value. */
  public static boolean isNoLabel(String cell) {
    return cell.isEmpty() || (cell.charAt(0) == '#' && ERRORS.contains(cell));
  }

  private boolean isComment(Row row) {
    if (!isMarked(row.cell(0)) || isNoLabel(row.cell(0))) {
      return false;
    }
    boolean shapedLikeData =
        width == 0 || (row.cells().size() == width && (width == 2 || row.hasNumber()));
    if (isSurelyComment(row.cell(0)) || !shapedLikeData) {
      return true;
    }
    if (!warned) {
      warned = true;
      notes.accept(
          file
              + ", line "
              + row.line()
              + ": "
              + InputException.quote(row.cell(0))
              + " is read as a label; a comment needs a space after its mark");
    }
    return false;
  }

  /** What the table is read from, for a second pass. */
  public TextInput input() {
    return input;
  }

  public Path file() {
    return file;
  }

  public boolean isAllInPreview() {
    return allInPreview;
  }

  public boolean isDelimitedBySpaces() {
    return delimiter == ' ';
  }

  /** The rows that were skipped above the header or the data. */
  public List<Row> title() {
    return Collections.unmodifiableList(title);
  }

  public Optional<Row> header() {
    return Optional.ofNullable(header);
  }

  /** The first rows of data; {@link #next} returns them too. */
  public List<Row> preview() {
    return Collections.unmodifiableList(preview);
  }

  /** The number of columns: the header's, or the most that an early row fills. */
  public int width() {
    return header != null
        ? Math.max(header.width(), Math.min(header.cells().size(), usedWidth()))
        : Math.min(usedWidth(), width == 0 ? Integer.MAX_VALUE : Math.max(width, 3));
  }

  private int usedWidth() {
    return preview.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** A reader of numbers that has seen the early cells of the given columns. */
  public Numbers numbers(char mark, IntPredicate columns) {
    Numbers numbers = new Numbers(mark, delimiter);
    for (Row row : preview) {
      IntStream.range(0, row.cells().size())
          .filter(columns)
          .mapToObj(row::cell)
          .forEach(numbers::observe);
    }
    return numbers;
  }

  /** The next row of data, or null at the end. */
  public @Nullable Row next() {
    if (delivered < preview.size()) {
      return preview.get(delivered++);
    }
    Row row = rows.next();
    while (row != null && isComment(row)) {
      row = rows.next();
    }
    return row;
  }

  /** Hands each remaining row to {@code reader}, and gives its refusals the row's line. */
  public void forEach(Consumer<Row> reader) {
    forEach(header == null ? width() : header.cells().size(), reader);
  }

  /** The same for a caller who knows how many columns there are. */
  public void forEach(int columns, Consumer<Row> reader) {
    for (Row row; (row = next()) != null; ) {
      try {
        if (row.cells().size() > columns && row.width() > columns) {
          throw new InputException(
              "this row has "
                  + row.width()
                  + " cells where the table has "
                  + columns
                  + "; put quotes around a cell that contains the delimiter");
        }
        reader.accept(row);
      } catch (InputException e) {
        throw e.at(file, row.line());
      }
    }
  }

  @Override
  public void close() {
    rows.close();
  }
}
