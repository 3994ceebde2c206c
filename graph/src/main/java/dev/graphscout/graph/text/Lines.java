package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Numbered lines, ended by LF, CRLF or CR. */
public final class Lines implements AutoCloseable {
  public static final String TOO_LONG =
      "a line has more than " + Limits.LINE_LENGTH + " characters, the limit";

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[1 << 14];
  private int at;
  private int end;
  private boolean afterCr;
  private long number;

  public Lines(Path file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** The words of a line: what stands between its blanks. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || isBlank(line.charAt(i))) {
        if (i > from) {
          words.add(line.substring(from, i));
        }
        from = i + 1;
      }
    }
    return words;
  }

  /** Drops padding, including the no-break spaces and stray marks that editors leave. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isBlank(char c) {
    return c <= ' ' || c == 0xA0 || c == 0xFEFF || c == 0x202F || c == 0x3000 || c == 0x200B;
  }

  /**
   * The next line, or null at the end.
   *
   * @throws InputException if it is too long; the call after that returns the line after it
   */
  public @Nullable String next() {
    StringBuilder spilled = null;
    boolean tooLong = false;
    while (at < end || fill()) {
      if (afterCr) {
        afterCr = false;
        at += buffer[at] == '\n' ? 1 : 0;
        continue;
      }
      int from = at;
      while (at < end && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      if (spilled == null && at < end) {
        return finish(new String(buffer, from, at - from), false);
      }
      spilled = spilled == null ? new StringBuilder() : spilled;
      tooLong |= spilled.length() > Limits.LINE_LENGTH;
      spilled.append(buffer, from, tooLong ? 0 : at - from);
      if (at < end) {
        break;
      }
    }
    return spilled == null ? null : finish(spilled.toString(), tooLong);
  }

  private String finish(String line, boolean tooLong) {
    afterCr = at < end && buffer[at++] == '\r';
    number++;
    if (tooLong) {
      throw error(TOO_LONG);
    }
    return line;
  }

  private boolean fill() {
    try {
      at = 0;
      end = Math.max(0, reader.read(buffer));
      return end > 0;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /** Hands each remaining line to {@code reader}, trimmed, and gives its refusals the line. */
  public void forEach(Consumer<String> reader) {
    for (String line; (line = next()) != null; ) {
      try {
        reader.accept(trim(line));
      } catch (InputException e) {
        throw e.at(file, number);
      }
    }
  }

  /** The number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** A refusal of the line last returned. */
  public InputException error(String message) {
    return InputException.at(file, number, message);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }
}
