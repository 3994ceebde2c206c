package dev.graphscout.cli.options;

import picocli.CommandLine.Option;

/** The option of the commands that another program drives. */
public final class Client {
  /** It is looked for before the line is parsed, since it covers mistakes in the line too. */
  public static final String JSON_ERRORS = "--json-errors";

  @Option(
      names = JSON_ERRORS,
      order = 90,
      description = "Write an error that ends the command to standard output, as a line of JSON.")
  boolean jsonErrors;
}
