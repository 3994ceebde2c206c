package dev.graphscout.cli.output;

import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.StandardStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Command;

/**
 * A command's streams, all in UTF-8. Results go to {@code out}, and everything else to {@code err}.
 * A command or a group of options gets them by declaring a mixin of this type.
 *
 * @param interactive whether a person is watching
 */
@Command
public record Terminal(Reader in, PrintWriter out, PrintWriter err, boolean interactive) {
  public static Terminal standard() {
    return new Terminal(
        new InputStreamReader(System.in, StandardCharsets.UTF_8),
        new PrintWriter(StandardStream.output(), false, StandardCharsets.UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        Boolean.getBoolean("graphscout.terminal"));
  }

  public void note(String line) {
    err.println(printable(line));
  }

  public void warn(String line) {
    note("warning: " + line);
  }

  public void print(String line) {
    out.print(printable(line) + "\n");
  }

  /** Prints one line of JSON. */
  public void json(Object value) {
    out.print(Json.line(value) + "\n");
  }

  /** A label must not be able to steer the terminal. */
  private static String printable(String line) {
    return line.replaceAll("\\p{Cc}", "?");
  }
}
