package dev.graphscout.graph.core;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Bad input. The message is meant for the user: it names the cause and, if any, the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int QUOTED_LENGTH = 60;

  private final boolean placed;
  private final transient List<List<String>> choices;

  /** A refusal that belongs to no file. */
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

  /** A refusal of a whole file. */
  public static InputException in(Path file, String message) {
    return new InputException(message).in(file);
  }

  /** A refusal of one line, counted from 1. */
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
