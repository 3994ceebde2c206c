package dev.graphscout.graph.core;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Bad input, such as a malformed file or a value out of range. The message is meant for the user:
 * it names the cause and, where they are known, the file, the line and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  /** Whether the message begins with a file's name. */
  private final boolean placed;

  private final transient List<List<String>> choices;

  /**
   * Makes a refusal that belongs to no file.
   *
   * @param message the cause and, if there is one, the remedy
   */
  public InputException(String message) {
    this(message, false, List.of());
  }

  private InputException(String message, boolean placed, List<List<String>> choices) {
    super(message);
    this.placed = placed;
    this.choices = choices;
  }

  /** This refusal of input that can be read in several ways, with the options that choose each. */
  @Internal
  public InputException settledBy(List<List<String>> options) {
    return new InputException(
        getMessage()
            + "; add "
            + options.stream()
                .map(words -> String.join(" ", words))
                .collect(Collectors.joining(", or ")),
        placed,
        List.copyOf(options));
  }

  /** The options for each way to read the input, if there are several. */
  @Internal
  public List<List<String>> choices() {
    return choices == null ? List.of() : choices;
  }

  private InputException placedAt(String place) {
    return placed ? this : new InputException(place + ": " + getMessage(), true, choices());
  }

  /** This refusal with a file and a line, unless it names its place already. */
  @Internal
  public InputException at(Path file, long line) {
    return placedAt(file + ", line " + line);
  }

  /** This refusal with a file, unless it names its place already. */
  @Internal
  public InputException in(Path file) {
    return placedAt(file.toString());
  }

  /**
   * Makes a refusal of a whole file.
   *
   * @param file the file at fault, which is only named
   * @param message the cause and, if there is one, the remedy
   * @return an exception to throw, whose message is {@code FILE: MESSAGE}
   */
  public static InputException in(Path file, String message) {
    return new InputException(message).in(file);
  }

  /**
   * Makes a refusal of one line.
   *
   * @param file the file at fault, which is only named
   * @param line the line's number, from 1
   * @param message the cause and, if there is one, the remedy
   * @return an exception to throw, whose message is {@code FILE, line LINE: MESSAGE}
   */
  public static InputException at(Path file, long line, String message) {
    return new InputException(message).at(file, line);
  }

  /** Quotes a user's text for a message: shortened, and with no control characters. */
  @Internal
  public static String quote(String text) {
    String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Refuses with {@code message} unless {@code condition} holds. */
  @Internal
  public static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
