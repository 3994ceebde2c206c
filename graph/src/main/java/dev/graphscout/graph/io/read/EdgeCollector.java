package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Takes the edges of a file as it gives them, and makes the kind of graph that was asked for. */
public final class EdgeCollector {
  private final Path file;
  private final Labels labels;
  private final ReadSettings options;
  private final GraphBuilder builder;

  /** The ends of the edges are indices of {@code labels}, which may still grow. */
  public EdgeCollector(Path file, Labels labels, ReadSettings options) {
    this.file = file;
    this.labels = labels;
    this.options = options;
    builder = new GraphBuilder(labels, options.directed);
  }

  /** Adds an edge with a cost as {@link ReadSettings#edgeCost} gives it, or notes its absence. */
  public void add(int u, int v, double cost, Direction direction) {
    if (direction == Direction.BACKWARD && options.directed) {
      put(v, u, cost);
      return;
    }
    put(u, v, cost);
    if (direction == Direction.BOTH && options.directed && u != v) {
      put(v, u, cost);
    }
  }

  private void put(int u, int v, double cost) {
    if (Double.isFinite(cost)) {
      builder.edge(u, v, cost);
    } else {
      options.absent.accept(labels.get(u), labels.get(v), !Double.isNaN(cost));
    }
  }

  public SparseGraph graph(@Nullable Coordinates coordinates) {
    return builder.build(options.mergeRule(), coordinates, options.notesOn(file));
  }
}
