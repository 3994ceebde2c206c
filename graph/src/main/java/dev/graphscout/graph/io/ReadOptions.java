package dev.graphscout.graph.io;

import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.graph.text.TextOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a graph or a table of samples. Immutable: each setter returns a changed copy. */
public final class ReadOptions {
  @Nullable String weight;
  @Nullable String source;
  @Nullable String target;
  @Nullable String missing;
  @Nullable Merge merge;
  Rounding rounding = Rounding.NONE;
  Layout layout = Layout.AUTO;
  @Nullable Network network;
  @Nullable BoundingBox box;
  TextOptions text = TextOptions.DETECT;
  List<String> sample = List.of();
  List<String> columns = List.of();
  @Nullable Duration every;
  @Nullable DateOrder dates;
  int cell = 1;
  char decimal;
  boolean unweighted;
  boolean largestComponent;
  boolean gapsAllowed;
  Gaps gaps = Gaps.UNMEASURED;

  // Told of each edge, by its ends, that a graph's file lists but calls closed or not measured.
  AbsentEdges absent = (source, target, closed) -> {};
  Consumer<String> surveyed = label -> {};
  Consumer<String> notes = note -> {};
  BiConsumer<Path, String> readings = (file, reading) -> {};

  /** What happens to each cost after parallel edges are merged. */
  public enum Rounding {
    NONE,
    UP,
    NEAREST;

    double apply(double cost) {
      return switch (this) {
        case NONE -> cost;
        case UP -> Math.ceil(cost);
        case NEAREST -> Math.floor(cost + 0.5);
      };
    }
  }

  /** What the rows of a delimited file mean. */
  public enum Layout {
    AUTO,
    EDGES,
    MATRIX,
    WIDE,
    LONG,
    POINTS
  }

  /** Which ways of an OpenStreetMap file are read. */
  public enum Network {
    /** Public roads for cars. */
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

  interface AbsentEdges {
    void accept(String source, String target, boolean closed);
  }

  private ReadOptions() {}

  /** Detects everything, keeps the cheapest of parallel edges, and discards notes. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  /** Names the attribute, or the column by name or by number from 1, that holds the cost. */
  public ReadOptions weight(@Nullable String name) {
    return with(copy -> copy.weight = name);
  }

  /** Names the columns that hold an edge's ends; null detects one. */
  public ReadOptions ends(@Nullable String sourceColumn, @Nullable String targetColumn) {
    return with(copy -> copy.source = sourceColumn).with(copy -> copy.target = targetColumn);
  }

  /** Names the columns whose values together tell the samples of a long table apart. */
  public ReadOptions sample(List<String> names) {
    return with(copy -> copy.sample = List.copyOf(names));
  }

  /**
   * Names the columns of a wide table that are samples. A name such as mon..fri stands for a range.
   */
  public ReadOptions columns(List<String> names) {
    return with(copy -> copy.columns = List.copyOf(names));
  }

  /**
   * Makes one sample of all the rows in each interval of this length. An edge's rows in it are
   * merged by their mean, unless a rule is given.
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

  /** Gives every edge cost 1. */
  public ReadOptions unweighted(boolean on) {
    return with(copy -> copy.unweighted = on);
  }

  /** Rounds every cost. */
  public ReadOptions round(Rounding rule) {
    return with(copy -> copy.rounding = rule);
  }

  /** Chooses among parallel edges. Any rule given here also admits asymmetric TSPLIB files. */
  public ReadOptions merge(@Nullable Merge rule) {
    return with(copy -> copy.merge = rule);
  }

  /** Keeps the largest component of a disconnected graph, which is otherwise refused. */
  public ReadOptions largestComponent(boolean on) {
    return with(copy -> copy.largestComponent = on);
  }

  /** Names a cell that means "not measured". */
  public ReadOptions missing(@Nullable String value) {
    return with(copy -> copy.missing = value);
  }

  /**
   * Says what an empty cell of samples means, and an edge that a long table or a file leaves out.
   */
  public ReadOptions gaps(Gaps meaning) {
    return with(copy -> copy.gaps = meaning);
  }

  /** Settles what a delimited file holds. */
  public ReadOptions layout(Layout rows) {
    return with(copy -> copy.layout = rows);
  }

  /** Settles the decimal mark: a point, a comma, or 0 to detect it. */
  public ReadOptions decimal(char mark) {
    return with(copy -> copy.decimal = mark);
  }

  /** Picks the ways of an OpenStreetMap file; null means those for driving. */
  public ReadOptions network(@Nullable Network ways) {
    return with(copy -> copy.network = ways);
  }

  @Internal
  public Network network() {
    return network == null ? Network.DRIVE : network;
  }

  /** Crops an OpenStreetMap file; null keeps all of it. */
  public ReadOptions bbox(@Nullable BoundingBox crop) {
    return with(copy -> copy.box = crop);
  }

  @Internal
  public Optional<BoundingBox> bbox() {
    return Optional.ofNullable(box);
  }

  /** Makes each block of so many pixels by so many in an occupancy grid one vertex. */
  public ReadOptions cell(int pixels) {
    InputException.require(pixels >= 1, "a cell must be at least 1 pixel wide, not " + pixels);
    return with(copy -> copy.cell = pixels);
  }

  /**
   * Names the encoding of a text file, such as windows-1251, and the sheet of a workbook; null
   * detects one.
   */
  public ReadOptions text(@Nullable String encoding, @Nullable String sheet) {
    return with(copy -> copy.text = TextOptions.of(encoding, sheet));
  }

  TextInput open(Path file) {
    return new TextInput(file, text, notes);
  }

  /** Receives warnings, and notes on what was dropped or merged. */
  public ReadOptions notes(Consumer<String> receiver) {
    return with(copy -> copy.notes = receiver);
  }

  /** Numbers for the formats that programs write, where the mark is a point unless one is named. */
  Numbers plainNumbers() {
    return new Numbers(decimal == 0 ? '.' : decimal, ' ');
  }

  /**
   * To be told of each vertex of which a file lists all open edges, so that any other is closed in
   * that sample.
   */
  @Internal
  public Consumer<String> surveyed() {
    return surveyed;
  }

  Merge mergeRule() {
    return merge != null ? merge : every != null ? Merge.MEAN : Merge.MIN;
  }

  @Internal
  public Consumer<String> notesOn(Path file) {
    return note -> notes.accept(file + ": " + note);
  }

  /** A cell of samples: as {@link #cost}, but infinity if the edge was closed. */
  double sampleCost(String cell, Numbers numbers) {
    boolean unmeasured = cell.equalsIgnoreCase(missing);
    if (!unmeasured
        && (Numbers.isClosed(cell) || (gaps == Gaps.CLOSED && Numbers.isAbsent(cell)))) {
      return Double.POSITIVE_INFINITY;
    }
    return cost(cell, numbers, true);
  }

  /** An edge's cost in a graph's file: infinity if it is closed, and NaN if it is not measured. */
  double edgeCost(String cell, Numbers numbers) {
    return gapsAllowed || Numbers.isClosed(cell)
        ? sampleCost(cell, numbers)
        : cost(cell, numbers, false);
  }

  /** Adds an edge with such a cost, or notes why it is absent. */
  void add(GraphBuilder builder, int u, int v, double cost) {
    if (Double.isFinite(cost)) {
      builder.edge(u, v, cost);
    } else {
      absent.accept(builder.label(u), builder.label(v), !Double.isNaN(cost));
    }
  }

  /** A cell's cost, or NaN if it is the value named as missing, or is empty where that may be. */
  double cost(String cell, Numbers numbers, boolean mayBeEmpty) {
    if (mayBeEmpty && Numbers.isAbsent(cell)) {
      return Double.NaN;
    }
    if (missing != null
        && (missing.equalsIgnoreCase(cell) || Numbers.plain(missing) == numbers.parse(cell))) {
      return Double.NaN;
    }
    return numbers.cost(cell);
  }

  ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.weight = weight;
    copy.source = source;
    copy.target = target;
    copy.missing = missing;
    copy.merge = merge;
    copy.rounding = rounding;
    copy.layout = layout;
    copy.decimal = decimal;
    copy.network = network;
    copy.box = box;
    copy.cell = cell;
    copy.sample = sample;
    copy.columns = columns;
    copy.every = every;
    copy.dates = dates;
    copy.readings = readings;
    copy.text = text;
    copy.unweighted = unweighted;
    copy.largestComponent = largestComponent;
    copy.gapsAllowed = gapsAllowed;
    copy.gaps = gaps;
    copy.absent = absent;
    copy.surveyed = surveyed;
    copy.notes = notes;
    change.accept(copy);
    return copy;
  }
}
