package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.parameters.VertexMapping;
import java.util.Arrays;

/**
 * A run, seen in the numbers of the {@link BelievedGraph}. There a vertex of the map has the
 * model's index, and any other gets the next free one when it is first asked about. Only what is
 * named {@code inRun} has the run's own number.
 */
final class BelievedRun {
  private final KnownGraph known;
  private final VertexMapping mapping;
  private final BelievedGraph graph;
  private final IntColumn believed = new IntColumn(KnownGraph.NONE);
  private final IntColumn run = new IntColumn(KnownGraph.NONE);

  BelievedRun(KnownGraph known, VertexMapping mapping, BelievedGraph graph) {
    this.known = known;
    this.mapping = mapping;
    this.graph = graph;
  }

  int believed(int inRun) {
    if (believed.get(inRun) == KnownGraph.NONE) {
      int inModel = mapping.inModel(inRun);
      believed.set(inRun, inModel == VertexMapping.STRANGER ? graph.addVertex() : inModel);
      run.set(believed.get(inRun), inRun);
    }
    return believed.get(inRun);
  }

  /** The run's number, or {@link KnownGraph#NONE} for a vertex that it has not shown. */
  int inRun(int vertex) {
    return run.get(vertex);
  }

  boolean isExplored(int vertex) {
    return known.isExplored(inRun(vertex));
  }

  /** The far ends of an explored vertex's edges, in the run's order. */
  int[] neighbors(int vertex) {
    int[] ends = new int[known.degree(inRun(vertex))];
    Arrays.setAll(ends, i -> believed(known.neighbor(inRun(vertex), i)));
    return ends;
  }
}
