package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Choice;
import dev.graphscout.cli.options.Client;
import dev.graphscout.cli.options.Programs;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.exploration.live.Protocol;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.training.config.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code scout live}. */
@Command(
    name = "live",
    description =
        "Steers a real searcher: reads its reports and answers with its moves, as JSON lines.",
    footer =
        "  echo '{\"vertex\":\"a\",\"edges\":[{\"to\":\"b\",\"cost\":2}]}' | scout live --model"
            + " streets")
public final class Live implements Callable<Integer> {
  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description = "Record the session here, and resume it if the file exists.")
  @Nullable Path journal;

  @Option(
      names = "--keep-open",
      description =
          "Go on after the last move, until the input ends. The way home can then still change.")
  boolean keepOpen;

  @Mixin Choice choice;
  @Mixin Reading reading;
  @Mixin Client client;
  @Mixin Terminal terminal;

  @Override
  public Integer call() throws IOException {
    choice.check();
    Overwrites.check(Arrays.asList(journal), choice.inputs());
    Strategy alone =
        Follow.on(
            choice.strategy(null, reading), journal == null ? "live" : NamedGraph.stem(journal));
    Strategy strategy = choice.robust(alone, reading.directed);
    Programs programs = choice.programs;
    try (programs;
        Session session = Session.open(strategy, reading.directed, journal)) {
      session
          .lastMove()
          .ifPresent(
              move ->
                  terminal.note(
                      "resuming: the searcher was last sent to "
                          + InputException.quote(move.target())));
      if (session.hasDictatedMoves()) {
        terminal.warn(
            "an earlier release wrote this journal; its moves are kept, though this release or"
                + " model would have chosen others");
      }
      Protocol.serve(
          session,
          alone instanceof Follow follow ? follow.provider() : null,
          keepOpen,
          terminal.in(),
          terminal.out());
      if (session.lastMove().filter(move -> !move.done()).isPresent()) {
        terminal.note(
            "the input has ended before the walk did"
                + (journal == null ? "" : "; the same command resumes it"));
      }
    }
    return 0;
  }
}
