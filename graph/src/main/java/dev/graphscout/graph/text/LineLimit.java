package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/**
 * Refuses an endless line before any parser buffers it. Closing tags and brackets count as line
 * ends, because XML and JSON may well come on one line.
 */
final class LineLimit extends Reader {
  private final Reader in;
  private final Path file;
  private long length;

  LineLimit(Reader in, Path file) {
    this.in = in;
    this.file = file;
  }

  @Override
  public int read(char[] buffer, int offset, int count) throws IOException {
    int read = in.read(buffer, offset, count);
    int at = offset + read - 1;
    while (at >= offset && "\n\r>]".indexOf(buffer[at]) < 0) {
      at--;
    }
    length = at >= offset ? offset + read - 1 - at : length + Math.max(0, read);
    if (length > Limits.LINE_LENGTH) {
      throw InputException.in(file, Lines.TOO_LONG);
    }
    return read;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
