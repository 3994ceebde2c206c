package dev.graphscout.graph.text;

import java.io.IOException;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Turns a workbook's sheet into a delimited table. It needs a library, and so comes from {@link
 * ServiceLoader}.
 */
public interface Spreadsheet {
  /** Whether a zip archive is a workbook of this kind. */
  boolean recognises(byte[] archive);

  /** The sheet as text, with one line for each of its rows. */
  String read(byte[] archive, @Nullable String sheet, Consumer<String> notes) throws IOException;
}
