package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.cli.output.WalkFiles;
import dev.graphscout.experiment.report.Page;
import dev.graphscout.experiment.report.WalkMap;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.RecordedWalk;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout replay}. */
@Command(
    name = "replay",
    description = "Shows the walk of a live session's journal, during the session or after it.",
    footer = "  scout replay monday.jsonl --report monday.html")
public final class Replay implements Runnable {
  @Parameters(paramLabel = "JOURNAL", description = "The journal, which is only read.")
  Path journal;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 1,
      description = "Draw the walk on a map, as HTML.")
  @Nullable Path report;

  @Option(
      names = "--walk",
      paramLabel = "FILE",
      order = 2,
      description = "Write every vertex passed, as CSV, or as .geojson or .gpx.")
  @Nullable Path walk;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      order = 3,
      description = "Take the coordinates from this graph, if the client gave none.")
  @Nullable Path map;

  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  private record Facts(
      String strategy,
      int explored,
      double cost,
      boolean done,
      boolean stranded,
      List<String> unreached,
      List<String> order) {}

  @Override
  public void run() {
    Overwrites.check(Arrays.asList(walk, report), Arrays.asList(journal, map));
    RecordedWalk recorded = RecordedWalk.read(new TextInput(journal, terminal::warn));
    Graph graph = map == null ? recorded.graph() : placed(recorded.graph(), map);
    Exploration run = recorded.walk();
    Move last = recorded.lastMove();
    if (report != null) {
      Sources.requireMap(journal, graph);
    }
    if (walk != null) {
      WalkFiles.check(walk, graph, terminal);
      WalkFiles.write(
          walk, List.of(new WalkFiles.Walk(null, recorded.strategy(), run)), k -> graph);
    }
    String state =
        !last.done()
            ? "under way to " + last.target()
            : last.stranded() ? "stranded at " + last.target() : "finished";
    if (report != null) {
      WalkMap drawn = WalkMap.of("The walk", recorded.strategy(), graph, run, recorded.closed());
      Page.of(
              journal.getFileName() + ": " + recorded.strategy(),
              "The walk has cost "
                  + Figures.cost(run.cost())
                  + drawn.unit()
                  + ", and is "
                  + state
                  + ".",
              drawn)
          .write(report);
    }
    if (common.json) {
      terminal.json(
          new Facts(
              recorded.strategy(),
              run.order().size(),
              run.cost(),
              last.done(),
              last.stranded(),
              last.unreached(),
              run.order()));
      return;
    }
    new TextTable(2)
        .row("strategy", recorded.strategy())
        .row("state", state)
        .row("explored", Figures.count(run.order().size()) + " vertices")
        .row("cost", Figures.cost(run.cost()))
        .print(terminal);
  }

  private Graph placed(Graph graph, Path file) {
    Graph other = reading.graph(file);
    int[] inOther = graph.labels().indicesIn(other.labels());
    for (int v = 0; v < inOther.length; v++) {
      if (inOther[v] < 0 || other.coordinates().isEmpty()) {
        throw InputException.in(
            file, "this map has no coordinates for " + InputException.quote(graph.label(v)));
      }
    }
    return graph
        .listed()
        .topology()
        .at(other.coordinates().orElseThrow().select(inOther))
        .withCosts(graph.listed().costs());
  }
}
