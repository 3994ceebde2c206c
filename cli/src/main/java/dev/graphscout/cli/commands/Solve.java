package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.RunView;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.WalkFiles;
import dev.graphscout.cli.output.WrongWays;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.TourFiles;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.io.write.TourWriter;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Christofides;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.solver.tree.SpanningTree;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout solve}. */
@Command(
    name = "solve",
    description = "Finds a near-optimal tour of a graph that is known in full.",
    footer = "  scout solve city.graphml --time 10s --out city.tour")
public final class Solve implements Runnable {
  // Here the tour is the whole result, so a population is larger than in training or hindsight.
  private static final double EFFORT = 3;
  private static final long TREES_A_WALK = 12;
  // About what Java takes to start, and to compile a loop.
  private static final Duration WARM_UP = Duration.ofMillis(400);

  @Parameters(paramLabel = "GRAPH", description = "The graph.")
  Path file;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 1,
      description = "search (default) or christofides.")
  Method method = Method.SEARCH;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      order = 2,
      description =
          "Take this long in all, such as 10s. By default a fixed amount of work is done, so that a"
              + " seed fixes the tour.")
  @Nullable String time;

  @Option(
      names = "--out",
      paramLabel = "TOUR",
      order = 4,
      description = "Write the expanded tour: TSPLIB's form for .tour, else labels.")
  @Nullable Path out;

  @Option(
      names = "--walk",
      paramLabel = "FILE",
      order = 5,
      description = "Write every vertex passed, as CSV, or as .geojson or .gpx.")
  @Nullable Path walk;

  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  enum Method {
    SEARCH,
    CHRISTOFIDES
  }

  /** Leaves time to expand and to walk the tour, which a spanning tree's time foretells. */
  private static Duration forSearch(Duration limit, Duration tree, Graph graph) {
    Duration warm = tree;
    if (tree.compareTo(WARM_UP) < 0) {
      // Most of so short a time went to compiling, so only a second tree tells.
      long began = System.nanoTime();
      SpanningTree.minimum(graph);
      warm = Duration.ofNanos(System.nanoTime() - began);
    }
    Duration left = limit.minus(WARM_UP).minus(warm.multipliedBy(TREES_A_WALK));
    return Collections.max(List.of(left, limit.dividedBy(4)));
  }

  @Override
  public void run() {
    long began = System.nanoTime();
    Duration limit = time == null ? null : Durations.parse(time);
    Overwrites.check(Arrays.asList(out, walk), List.of(file));
    WrongWays wrongWays = new WrongWays();
    Graph graph = reading.graph(file, wrongWays);
    int start = origin.in(file, graph);
    if (walk != null) {
      WalkFiles.check(walk, graph, terminal);
    }
    if (out != null) {
      TourWriter.checkWritable(out, graph.labels());
    }
    long treeBegan = System.nanoTime();
    SpanningTree mst = SpanningTree.minimum(graph);
    Duration tree = Duration.ofNanos(System.nanoTime() - treeBegan);
    TourSearch search =
        new TourSearch(
            common.seed,
            TourSearch.mayEvolve(graph) ? EFFORT : 1,
            limit == null ? null : forSearch(limit, tree, graph));
    Metric metric = Metric.of(graph);
    int[] tour =
        method == Method.SEARCH
            ? search
                .on(common.threads(), Progress.lines("solving", terminal::note))
                .solve(graph, metric, mst, began)
            : Christofides.solve(graph, metric);
    Strategy follow =
        Follow.tour(graph.labels(), Tours.expanded(tour, start, metric, common.threads()));
    RunView view =
        RunView.of(
            null,
            new Reachable(graph, start, 0),
            null,
            follow,
            Explorer.run(graph, follow, start, walk != null || wrongWays.arePossible()),
            mst.weight());
    List<WalkFiles.Walk> walks = List.of(new WalkFiles.Walk(null, Keywords.of(method), view.run()));
    wrongWays.warn(walks, k -> graph, terminal);
    if (walk != null) {
      WalkFiles.write(walk, walks, k -> graph);
    }
    if (out != null) {
      TourFiles.write(out, graph.labels(), view.run().vertices());
    }
    if (common.json) {
      view.json(terminal, Keywords.of(method));
    } else {
      RunView.table(List.of(view), terminal, Keywords.of(method));
    }
  }
}
