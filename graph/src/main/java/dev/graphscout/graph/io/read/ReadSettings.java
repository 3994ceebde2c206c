package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.BoundingBox;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.ReadOptions.Gaps;
import dev.graphscout.graph.io.ReadOptions.Layout;
import dev.graphscout.graph.io.ReadOptions.Network;
import dev.graphscout.graph.io.ReadOptions.Rounding;
import dev.graphscout.graph.text.DateOrder;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.graph.text.TextOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@link ReadOptions}, which documents them, and what they mean for a cell and a
 * graph. A field is set only within {@link #with}.
 */
public final class ReadSettings implements Cloneable {
  public @Nullable String weight;
  public @Nullable String source;
  public @Nullable String target;
  public List<String> missing = List.of();
  public @Nullable Merge merge;
  public Rounding rounding = Rounding.NONE;
  public Layout layout = Layout.AUTO;
  public @Nullable Network network;
  public @Nullable BoundingBox box;
  public TextOptions text = TextOptions.DETECT;
  public List<String> sample = List.of();
  public List<String> columns = List.of();
  public @Nullable Duration every;
  public @Nullable DateOrder dates;
  public int cell = 1;
  public char decimal;
  public boolean directed;
  public boolean unweighted;
  public boolean largestComponent;
  public boolean gapsAllowed;
  // Whether the samples are predictions, each of which stands alone.
  public boolean predictions;
  public Gaps gaps = Gaps.UNMEASURED;

  // Told of each edge, by its ends, that a graph's file lists but calls closed or not measured.
  public AbsentEdges absent = (source, target, closed) -> {};
  // Told of each vertex of which a file lists all open edges, so that any other is closed that day.
  public Consumer<String> surveyed = label -> {};
  // Told of the costs by direction of each sample, or of a graph as sample 0, if those are dropped.
  public ObjIntConsumer<ArcCosts> dropped = (costs, sample) -> {};
  public Consumer<String> notes = note -> {};
  public BiConsumer<Path, String> readings = (file, reading) -> {};

  /** Hears of edges without a cost. */
  public interface AbsentEdges {
    void accept(String source, String target, boolean closed);
  }

  /** A changed copy. */
  public ReadSettings with(Consumer<ReadSettings> change) {
    try {
      ReadSettings copy = (ReadSettings) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** For a second look at a file, whose notes must not be given twice. */
  public ReadSettings quiet() {
    return with(copy -> copy.notes = note -> {});
  }

  /** For a file whose first sample follows so many others. */
  public ReadSettings fromSample(int first) {
    return with(copy -> copy.dropped = (costs, sample) -> dropped.accept(costs, first + sample));
  }

  public TextInput open(Path file) {
    return new TextInput(file, text, notes);
  }

  public double rounded(double cost) {
    return switch (rounding) {
      case NONE -> cost;
      case UP -> Math.ceil(cost);
      case NEAREST -> Math.floor(cost + 0.5);
    };
  }

  /** A merged cost as the graph has it. One that is not finite stays. */
  public double finished(double cost) {
    return unweighted && Double.isFinite(cost) ? 1 : rounded(cost);
  }

  /** Numbers for the formats that programs write, where the mark is a point unless one is named. */
  public Numbers plainNumbers() {
    return new Numbers(decimal == 0 ? '.' : decimal, ' ');
  }

  public Merge mergeRule() {
    return merge != null ? merge : every != null ? Merge.MEAN : Merge.MIN;
  }

  public Consumer<String> notesOn(Path file) {
    return text -> note(file, text);
  }

  public void note(Path file, String text) {
    notes.accept(file + ": " + text);
  }

  /** Says how many edges, or {@code rows} of them, were merged and dropped, if any were. */
  public void noteMerged(Path file, String rows, long merged, long loops) {
    if (merged + loops > 0) {
      note(
          file,
          (directed ? "" : "read as undirected: ")
              + Figures.count(merged)
              + " "
              + rows
              + (directed ? "parallel arcs" : "parallel or reverse edges")
              + " merged (--merge "
              + Keywords.of(mergeRule())
              + "), "
              + Figures.count(loops)
              + " loops dropped");
    }
  }

  /** A graph that is connected, or the part of it to keep. */
  public Graph connected(Path file, Graph graph) {
    if (graph.isComplete()) {
      return graph;
    }
    SparseGraph listed = graph.listed();
    return connectedPart(file, listed.topology())
        .<Graph>map(part -> part.topology().withCosts(part.select(listed.costs())))
        .orElse(graph);
  }

  /** The part to keep of a disconnected topology; empty if it is connected. */
  public Optional<Subgraph> connectedPart(Path file, Topology topology) {
    Components components = new Components(topology);
    if (components.count() == 1) {
      return Optional.empty();
    }
    if (directed && topology.pairs().sources().length == topology.edgeCount()) {
      note(
          file,
          "no edge is given in both directions, so all are one-way; if each stands for both, leave"
              + " out --directed");
    }
    if (!largestComponent) {
      throw InputException.in(file, components.refusal());
    }
    Subgraph largest = components.largest();
    String kept = largest.topology().vertexCount() + " of " + topology.vertexCount() + " vertices";
    note(file, "kept the largest of " + components.count() + " components: " + kept);
    return Optional.of(largest);
  }

  /**
   * A cell of samples: as {@link #cost}, but infinity if the edge was closed, and NaN if it is
   * empty.
   */
  public double sampleCost(String cell, Numbers numbers) {
    boolean unmeasured = isMissing(cell);
    if (!unmeasured
        && (Numbers.isClosed(cell) || (gaps == Gaps.CLOSED && Numbers.isAbsent(cell)))) {
      return Double.POSITIVE_INFINITY;
    }
    return Numbers.isAbsent(cell) ? Double.NaN : cost(cell, numbers);
  }

  /** An edge's cost in a graph's file: infinity if it is closed, and NaN if it is not measured. */
  public double edgeCost(String cell, Numbers numbers) {
    return gapsAllowed || Numbers.isClosed(cell) ? sampleCost(cell, numbers) : cost(cell, numbers);
  }

  /** A cell's cost, or NaN if it is a value named as missing. */
  public double cost(String cell, Numbers numbers) {
    for (String value : missing) {
      if (isMissing(cell) || Numbers.plain(value) == numbers.parse(cell)) {
        return Double.NaN;
      }
    }
    return numbers.cost(cell);
  }

  /** Whether a cell spells a value that was named as missing. */
  public boolean isMissing(String cell) {
    return !missing.isEmpty() && missing.stream().anyMatch(cell::equalsIgnoreCase);
  }
}
