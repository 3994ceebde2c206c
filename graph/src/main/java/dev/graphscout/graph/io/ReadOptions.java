package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.TextOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a graph or a table of samples. Immutable: each setter returns a changed copy. */
public final class ReadOptions {
  private final ReadSettings settings;

  /** What happens to each cost after parallel edges are merged. */
  public enum Rounding {
    NONE,
    UP,
    NEAREST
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

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Detects everything, keeps the cheapest of parallel edges, and discards notes. */
  public static ReadOptions defaults() {
    return new ReadOptions(new ReadSettings());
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

  /** Crops an OpenStreetMap file; null keeps all of it. */
  public ReadOptions bbox(@Nullable BoundingBox crop) {
    return with(copy -> copy.box = crop);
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

  /** Receives warnings, and notes on what was dropped or merged. */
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
