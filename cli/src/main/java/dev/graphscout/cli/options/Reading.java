package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.WrongWays;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How graphs and samples are read. */
public final class Reading {
  @Option(
      names = "--weight",
      paramLabel = "NAME",
      order = 80,
      description = "The attribute or column that holds the costs.")
  @Nullable String weight;

  @Option(names = "--unweighted", order = 81, description = "Give every edge cost 1.")
  boolean unweighted;

  @Option(
      names = "--directed",
      order = 81,
      description = "Keep one-way edges, and costs that differ by direction.")
  public boolean directed;

  @Option(
      names = "--round",
      paramLabel = "RULE",
      order = 82,
      description = "Round the costs: none (default), up or nearest.")
  ReadOptions.Rounding round = ReadOptions.Rounding.NONE;

  @Option(
      names = "--largest-component",
      order = 83,
      description = "Keep the largest connected, or strongly connected, part.")
  boolean largest;

  @Option(
      names = "--merge",
      paramLabel = "RULE",
      order = 84,
      description = "The cost of parallel edges: min (default), mean or max.")
  @Nullable Merge merge;

  @Option(
      names = "--source",
      paramLabel = "COLUMN",
      order = 85,
      description = "The column of one end, by name or number.")
  @Nullable String source;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      order = 86,
      description = "The column of the other end.")
  @Nullable String target;

  @Option(
      names = "--missing",
      paramLabel = "VALUE",
      order = 87,
      description = "A value that means 'not measured'. May be repeated.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "ROWS",
      order = 88,
      description = "What a table holds: edges, matrix, points, wide or long.")
  ReadOptions.Layout format = ReadOptions.Layout.AUTO;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 89,
      description = "The decimal mark: point or comma.")
  @Nullable Mark decimal;

  @Option(
      names = "--shuffle",
      order = 89,
      description =
          "Renumber the vertices by the seed, so that the file's order helps no predictor.")
  boolean shuffle;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Spec CommandSpec own;

  @Mixin Terminal terminal;

  @Option(
      names = "--gaps",
      paramLabel = "MEANING",
      order = 87,
      description = "An edge without a cost in a sample was: unmeasured (default) or closed.")
  ReadOptions.Gaps gaps = ReadOptions.Gaps.UNMEASURED;

  @Option(
      names = "--network",
      paramLabel = "WAYS",
      order = 89,
      description = "The ways of an OpenStreetMap file: drive (default), walk or all.")
  ReadOptions.@Nullable Network network;

  @Option(
      names = "--bbox",
      paramLabel = "W,S,E,N",
      order = 89,
      description = "Crop an OpenStreetMap file to these degrees.")
  @Nullable String box;

  @Option(
      names = "--cell",
      paramLabel = "K",
      order = 89,
      description =
          "Make each block of K by K pixels of an occupancy grid one vertex (default: 1).")
  int cell = 1;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 89,
      description = "The sheet of an Excel workbook, by name or number.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 89,
      description = "The code page of a text file, such as windows-1251.")
  @Nullable String encoding;

  @Option(
      names = "--sample",
      paramLabel = "COLUMNS",
      split = ",",
      hideParamSyntax = true,
      order = 86,
      description = "The columns of a long table that make a sample, such as date,hour.")
  List<String> sample = new ArrayList<>();

  @Option(
      names = "--columns",
      paramLabel = "COLUMNS",
      split = ",",
      hideParamSyntax = true,
      order = 86,
      description = "The columns of a wide table that are samples, such as mon..fri,sun.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--every",
      paramLabel = "TIME",
      order = 86,
      description = "Group timestamps into one sample for each such time, such as 1h.")
  @Nullable String every;

  @Option(
      names = "--dates",
      paramLabel = "ORDER",
      order = 89,
      description = "The order in a date such as 01/02/03: dmy, mdy or ymd.")
  @Nullable DateOrder dates;

  enum Mark {
    POINT,
    COMMA
  }

  public ReadOptions options() {
    InputException.require(
        weight == null || !unweighted, "give --weight or --unweighted, not both");
    InputException.require(
        weight == null || columns.isEmpty(), "give --weight or --columns, not both");
    return ReadOptions.defaults()
        .sample(sample)
        .columns(columns)
        .every(every == null ? null : Durations.parse(every))
        .dates(dates)
        .readings((file, reading) -> terminal.note(file + ": " + reading))
        .weight(weight)
        .unweighted(unweighted)
        .directed(directed)
        .round(round)
        .largestComponent(largest)
        .merge(merge)
        .ends(source, target)
        .missingValues(missing)
        .gaps(gaps)
        .network(network)
        .bbox(box == null ? null : BoundingBox.parse(box))
        .cell(cell)
        .text(encoding, sheet)
        .layout(format)
        .decimal(decimal == null ? '\0' : decimal == Mark.POINT ? '.' : ',')
        .notes(terminal::warn);
  }

  public Graph graph(Path file) {
    return graph(file, new WrongWays());
  }

  public Graph graph(Path file, WrongWays check) {
    Graph graph = GraphFiles.read(file, options().dropped(check::add));
    return shuffle ? Shuffle.of(graph, seed()) : graph;
  }

  /** A planner on the map of a world, which {@code live} does not know. */
  MapPlanner map(Path file, @Nullable Graph world) {
    Graph map = graph(file);
    return MapPlanner.of(world == null ? map : GridFrame.aligned(map, world), seed());
  }

  public List<Graph> graphs(List<Path> files) {
    return files.stream().map(this::graph).toList();
  }

  public CostSamples samples(List<Path> files) {
    return shuffled(SampleFiles.read(files, options()));
  }

  public CostSamples samples(List<Path> files, WrongWays check) {
    return shuffled(SampleFiles.read(files, options().dropped(check::add)));
  }

  CostSamples shuffled(CostSamples samples) {
    return shuffle ? Shuffle.of(samples, seed()) : samples;
  }

  /** Refuses the options that do not reach the files which a distribution names. */
  public void requireNoneForDistribution() {
    for (OptionSpec option : own.options()) {
      String name = option.longestName();
      InputException.require(
          name.matches("--directed|--shuffle")
              || !command.commandLine().getParseResult().hasMatchedOption(name),
          name
              + " does not apply to a distribution; write it as a key beside the 'file' that the"
              + " distribution names");
    }
  }

  /** What the files of a config or a distribution are read with. */
  public ConfigContext context() {
    return new ConfigContext(Inputs.in(null), terminal::note, seed(), shuffle, directed);
  }

  private long seed() {
    OptionSpec option = command.findOption("--seed");
    return option == null ? Seeds.DEFAULT : option.<Long>getValue();
  }
}
