package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.io.IOException;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a workbook's sheet into a delimited table. It needs a library, and so comes from {@link
 * ServiceLoader}.
 */
public interface Spreadsheet {
  /** Stands for a formula that has no result. It passes for a number until it is used. */
  String UNCOMPUTED = "(uncomputed formula)";

  /** Refuses such a cell. */
  static String computed(String cell) {
    InputException.require(
        !cell.equals(UNCOMPUTED),
        "a formula here was never computed; open the workbook in a spreadsheet program, let it"
            + " recalculate, and save it once");
    return cell;
  }

  /** Whether a zip archive is a workbook of this kind. */
  boolean recognises(byte[] archive);

  /** The sheet as text, with one line for each of its rows. */
  String read(byte[] archive, @Nullable String sheet, Consumer<String> notes) throws IOException;
}
