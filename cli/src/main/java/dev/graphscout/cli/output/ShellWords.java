package dev.graphscout.cli.output;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a command so that a shell would read the same words again. */
public final class ShellWords {
  private ShellWords() {}

  /** The line that runs {@code scout} with these arguments. */
  public static String scout(Stream<String> arguments) {
    return arguments.map(ShellWords::quoted).collect(Collectors.joining(" ", "scout ", ""));
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
