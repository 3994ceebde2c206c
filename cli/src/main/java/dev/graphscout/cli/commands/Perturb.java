package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.TourFiles;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.training.synthetic.Perturbation;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout perturb}. */
@Command(
    name = "perturb",
    description = "Makes a synthetic prediction with a wanted error.",
    footer = "  scout perturb tour city.graphml --error 0.5 --out noisy.json")
public final class Perturb implements Runnable {
  @Parameters(index = "0", paramLabel = "KIND", description = "tour or tree.")
  Kind kind;

  @Parameters(index = "1", paramLabel = "GRAPH", description = "The graph.")
  Path file;

  @Option(
      names = "--error",
      required = true,
      paramLabel = "X",
      order = 1,
      description = "The wanted error, in MSTs.")
  double error;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      order = 2,
      description =
          "relative (default): FP's extra cost. length: the tour's extra length, as on the paper's"
              + " axes.")
  Measure measure = Measure.RELATIVE;

  @Option(
      names = "--from",
      paramLabel = "TOUR",
      order = 3,
      description = "The perfect tour (default: the solver's).")
  @Nullable Path from;

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 5,
      description = "Make this many, with errors from 0 to X, in the folder --out.")
  int count = 1;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      order = 6,
      description = "The model file to write.")
  Path out;

  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  enum Kind {
    TOUR,
    TREE
  }

  enum Measure {
    RELATIVE,
    LENGTH
  }

  record Made(
      String file,
      double wantedError,
      double relativeError,
      double lengthError,
      double cost,
      boolean reached) {}

  @Override
  public void run() {
    InputException.require(
        error >= 0 && Double.isFinite(error),
        "--error must be a number of at least 0, not " + error);
    InputException.require(
        count >= 1 && count <= 100_000, "--count must lie between 1 and 100,000, not " + count);
    InputException.require(
        from == null || kind == Kind.TOUR, "--from is only for tours; a tree begins as the MST");
    IntFunction<Path> files = k -> count == 1 ? out : out.resolve(k + ".json");
    Overwrites.check(IntStream.range(0, count).mapToObj(files).toList(), Arrays.asList(file, from));
    Graph graph = reading.graph(file);
    int start = origin.in(file, graph);
    Perturbation noise =
        kind == Kind.TREE
            ? Perturbation.ofTree(graph, start, common.seed)
            : Perturbation.ofTour(
                graph,
                from == null
                    ? TourSearch.seeded(common.seed)
                        .on(common.threads(), Progress.lines("solving", terminal::note))
                        .solve(graph)
                    : TourFiles.read(from, graph.labels()),
                start,
                common.seed);
    TextTable grid = new TextTable(1, "file", "wanted", "relative error", "length error", "cost");
    Progress progress = Progress.lines("perturbing", terminal::note);
    for (int k = 0; k < count; k++) {
      progress.at((double) k / count);
      double wanted = count == 1 ? error : error * k / (count - 1);
      Perturbation.Result result =
          measure == Measure.LENGTH ? noise.toLengthError(wanted) : noise.toError(wanted);
      result.model().save(files.apply(k));
      if (!result.reached()) {
        terminal.warn(
            "the error "
                + Figures.cost(wanted)
                + " cannot be reached on this graph; "
                + files.apply(k)
                + " has "
                + Figures.fixed(
                    measure == Measure.LENGTH ? result.lengthError() : result.relativeError(), 3));
      }
      grid.row(
          files.apply(k).toString(),
          Figures.fixed(wanted, 3),
          Figures.fixed(result.relativeError(), 3),
          Figures.fixed(result.lengthError(), 3),
          Figures.cost(result.cost()));
      if (common.json) {
        terminal.json(
            new Made(
                files.apply(k).toString(),
                wanted,
                result.relativeError(),
                result.lengthError(),
                result.cost(),
                result.reached()));
      }
    }
    if (!common.json) {
      grid.print(terminal);
    }
  }
}
