package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.prediction.outside.OutsideProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The outside predictors of one command. */
public final class Programs implements AutoCloseable {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 26,
      description = "How long a predictor may think (default: " + OutsideProvider.TIMEOUT + ").")
  String timeout = OutsideProvider.TIMEOUT;

  @Mixin Terminal terminal;

  private final List<OutsideProvider> started = new ArrayList<>();

  /** The provider of a command line. If it is strict, the program's failure fails the run. */
  public OutsideProvider of(String command, boolean strict) {
    OutsideProvider provider =
        new OutsideProvider(
            OutsideProvider.words(command), Durations.parse(timeout), terminal::warn, strict);
    started.add(provider);
    return provider;
  }

  /** The files that a command line names, such as its script. */
  public static List<Path> files(String command) {
    return OutsideProvider.files(OutsideProvider.words(command));
  }

  @Override
  public void close() {
    started.forEach(OutsideProvider::close);
  }
}
