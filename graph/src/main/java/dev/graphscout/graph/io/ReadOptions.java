package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.io.read.ArcCosts;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.TextOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph or a table of samples. Most files need no option; where one can be read in
 * two ways, the refusal names the option that settles it. Options are immutable, so threads may
 * share them: each setter returns a changed copy.
 *
 * <pre>{@code
 * ReadOptions options =
 *     ReadOptions.defaults().weight("minutes").largestComponent(true).notes(System.err::println);
 * Graph graph = GraphFiles.read(Path.of("roads.csv"), options);
 * }</pre>
 *
 * <p>A column is named by its title, whatever its case and punctuation, or by its number from 1.
 * Such names are checked when a file is read.
 */
public final class ReadOptions {
  private final ReadSettings settings;

  /** What happens to each cost after parallel edges are merged. */
  public enum Rounding {
    /** The cost stays as it is. */
    NONE,
    /** The cost becomes the least whole number that is not below it. */
    UP,
    /** The cost becomes the nearest whole number, and a half goes up. */
    NEAREST
  }

  /** What the rows of a delimited file mean. */
  public enum Layout {
    /** The titles and the cells tell the layout. */
    AUTO,
    /** Each row is an edge of one graph, with its two ends and its cost. */
    EDGES,
    /** The rows form a square matrix of costs, with or without labels. */
    MATRIX,
    /** Each row is an edge, and each sample has its own column. */
    WIDE,
    /** Each row is one edge in one sample. */
    LONG,
    /** Each row is a point, and all points are joined. */
    POINTS
  }

  /** Which ways of an OpenStreetMap file are read. */
  public enum Network {
    /** Public roads for cars. Only these have one-way streets and barriers. */
    DRIVE,
    /** Public ways for walkers. */
    WALK,
    /** Every way with a highway tag. */
    ALL
  }

  /** What it means that a sample gives an edge no cost. */
  public enum Gaps {
    /** The edge was open, and takes its mean cost. */
    UNMEASURED,
    /** The edge was closed. */
    CLOSED
  }

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /**
   * Gives the options to start from.
   *
   * @return options that detect everything, keep the cheapest of parallel edges, round nothing,
   *     refuse a disconnected graph and discard notes
   */
  public static ReadOptions defaults() {
    return new ReadOptions(new ReadSettings());
  }

  /**
   * Names what holds the cost.
   *
   * @param name an attribute of the edges, or a column; null, the default, detects it
   * @return a changed copy
   */
  public ReadOptions weight(@Nullable String name) {
    return with(copy -> copy.weight = name);
  }

  /**
   * Names the columns that hold an edge's ends. In GeoJSON they are properties, and both must be
   * named or neither.
   *
   * @param sourceColumn the column of one end, which an arc leaves; null, the default, detects it
   * @param targetColumn the column of the other end; null, the default, detects it
   * @return a changed copy
   */
  public ReadOptions ends(@Nullable String sourceColumn, @Nullable String targetColumn) {
    return with(copy -> copy.source = sourceColumn).with(copy -> copy.target = targetColumn);
  }

  /**
   * Names the columns whose values together tell the samples of a long table apart.
   *
   * @param names columns such as {@code date} and {@code hour}; none, the default, detects them
   * @return a changed copy
   */
  public ReadOptions sample(List<String> names) {
    return with(copy -> copy.sample = List.copyOf(names));
  }

  /**
   * Names the columns of a wide table that are samples. A {@link #weight} takes precedence.
   *
   * @param names columns, or ranges such as {@code mon..fri}, in the order that the samples are to
   *     have; none, the default, detects them
   * @return a changed copy
   */
  public ReadOptions columns(List<String> names) {
    return with(copy -> copy.columns = List.copyOf(names));
  }

  /**
   * Makes one sample of all the rows of a long table in each interval of time. An edge's rows in it
   * are merged by their mean, unless {@link #merge} gives a rule.
   *
   * @param interval at least a millisecond; null, the default, makes a sample of each distinct time
   * @return a changed copy
   * @throws InputException if the interval is shorter
   */
  public ReadOptions every(@Nullable Duration interval) {
    InputException.require(
        interval == null || interval.toMillis() > 0, "--every must be a positive time");
    return with(copy -> copy.every = interval);
  }

  /** Settles the order of the numbers in a date such as 01/02/2025. */
  @Internal
  public ReadOptions dates(@Nullable DateOrder order) {
    return with(copy -> copy.dates = order);
  }

  /** Receives one line for each table, which says how it was read. */
  @Internal
  public ReadOptions readings(BiConsumer<Path, String> receiver) {
    return with(copy -> copy.readings = receiver);
  }

  /**
   * Receives the costs by direction of each sample, or of a graph as sample 0, if they are dropped.
   */
  @Internal
  public ReadOptions dropped(ObjIntConsumer<ArcCosts> receiver) {
    return with(copy -> copy.dropped = receiver);
  }

  /**
   * Gives every open edge the cost 1, so that the file needs no costs.
   *
   * @param on whether to do so; off by default
   * @return a changed copy
   */
  public ReadOptions unweighted(boolean on) {
    return with(copy -> copy.unweighted = on);
  }

  /**
   * Keeps the direction of each edge, so that one-way streets and costs that differ by direction
   * stay as the file has them. The graph must then be strongly connected. An edge that its file
   * calls undirected becomes two arcs. Without this option, {@link #notes} is told of the
   * directions that are dropped.
   *
   * @param on whether to do so; off by default
   * @return a changed copy
   */
  public ReadOptions directed(boolean on) {
    return with(copy -> copy.directed = on);
  }

  /**
   * Rounds every cost, after parallel edges are merged and gaps are filled.
   *
   * @param rule how to round; {@link Rounding#NONE} by default
   * @return a changed copy
   */
  public ReadOptions round(Rounding rule) {
    return with(copy -> copy.rounding = rule);
  }

  /**
   * Chooses the cost of parallel edges and, unless the graph is {@link #directed}, of the two
   * directions of one edge. A rule that is given here also lets an asymmetric TSPLIB file be read
   * as undirected, and lets a long table be read as one graph.
   *
   * @param rule the rule; null, the default, takes the least cost, or the mean with {@link #every}
   * @return a changed copy
   */
  public ReadOptions merge(@Nullable Merge rule) {
    return with(copy -> copy.merge = rule);
  }

  /**
   * Keeps the largest component of a disconnected graph, which is otherwise refused. In a directed
   * graph, that is the largest strongly connected one. Of several with equally many vertices, it
   * keeps the one that appears first.
   *
   * @param on whether to do so; off by default
   * @return a changed copy
   */
  public ReadOptions largestComponent(boolean on) {
    return with(copy -> copy.largestComponent = on);
  }

  /**
   * Names a cell that means "not measured". In samples it is a gap, and a single graph lacks that
   * edge.
   *
   * @param value text that matches in any case, or a number such as {@code -1} that matches in any
   *     spelling; null, the default, for none
   * @return a changed copy
   */
  public ReadOptions missing(@Nullable String value) {
    return missingValues(value == null ? List.of() : List.of(value));
  }

  /** As {@link #missing}, for any number of values. */
  @Internal
  public ReadOptions missingValues(List<String> values) {
    return with(copy -> copy.missing = List.copyOf(values));
  }

  /**
   * Says what an empty cell of samples means, and an edge that a long table or a folder's file
   * leaves out.
   *
   * @param meaning {@link Gaps#UNMEASURED} by default
   * @return a changed copy
   */
  public ReadOptions gaps(Gaps meaning) {
    return with(copy -> copy.gaps = meaning);
  }

  /**
   * Settles what a delimited file holds. With any layout but {@link Layout#AUTO}, a graph's file is
   * read as a table, whatever it looks like.
   *
   * @param rows what the rows mean; {@link Layout#AUTO} by default
   * @return a changed copy
   */
  public ReadOptions layout(Layout rows) {
    return with(copy -> copy.layout = rows);
  }

  /**
   * Settles the decimal mark, for numbers such as {@code 1,234}.
   *
   * @param mark {@code '.'} or {@code ','}; 0, the default, detects it in tables and takes a point
   *     elsewhere
   * @return a changed copy
   */
  public ReadOptions decimal(char mark) {
    return with(copy -> copy.decimal = mark);
  }

  /**
   * Picks the ways of an OpenStreetMap file.
   *
   * @param ways which ways to read; null, the default, means {@link Network#DRIVE}
   * @return a changed copy
   */
  public ReadOptions network(@Nullable Network ways) {
    return with(copy -> copy.network = ways);
  }

  /**
   * Crops an OpenStreetMap file. A way is cut at its last node within the box.
   *
   * @param crop the part to keep; null, the default, keeps all
   * @return a changed copy
   */
  public ReadOptions bbox(@Nullable BoundingBox crop) {
    return with(copy -> copy.box = crop);
  }

  /**
   * Makes each square block of free pixels in an occupancy grid one vertex. Blocks are counted from
   * the top left, and neighbours are joined at the cost of a block's side.
   *
   * @param pixels the side of a block; 1 by default
   * @return a changed copy
   * @throws InputException if {@code pixels} is below 1
   */
  public ReadOptions cell(int pixels) {
    InputException.require(pixels >= 1, "a cell must be at least 1 pixel wide, not " + pixels);
    return with(copy -> copy.cell = pixels);
  }

  /**
   * Names the encoding of a text file, and the sheet of a workbook.
   *
   * @param encoding a name such as {@code windows-1251}, which a byte order mark overrides; null,
   *     the default, detects it
   * @param sheet a sheet's name, or its number from 1; null, the default, takes the first visible
   *     one that holds anything
   * @return a changed copy
   * @throws InputException if Java does not know the encoding
   */
  public ReadOptions text(@Nullable String encoding, @Nullable String sheet) {
    return with(copy -> copy.text = TextOptions.of(encoding, sheet));
  }

  /**
   * Receives warnings, and notes on what was dropped, merged or filled in. By default they are
   * discarded.
   *
   * @param receiver is called on the reading thread with each note, which begins with the file's
   *     path
   * @return a changed copy
   */
  public ReadOptions notes(Consumer<String> receiver) {
    return with(copy -> copy.notes = receiver);
  }

  /** A copy of these options in the form that the readers take. */
  @Internal
  public ReadSettings settings() {
    return settings.with(copy -> {});
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    return new ReadOptions(settings.with(change));
  }
}
