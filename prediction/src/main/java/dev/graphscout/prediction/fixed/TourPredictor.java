package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.VertexMapping;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.Ranking;
import dev.graphscout.solver.tour.Tours;
import java.util.Arrays;

/** Answers the earliest vertex of a tour that lies on the frontier. */
public final class TourPredictor implements Predictor, Ranking {
  private final Labels labels;
  private final KnownGraph known;
  private final VertexMapping mapping;
  private final int[] ranks;
  private final MinHeap frontier = new MinHeap();

  /** Follows {@code order}, which holds indices of {@code labels}, rotated to the run's start. */
  public TourPredictor(KnownGraph known, Labels labels, int[] order) {
    this.known = known;
    this.labels = labels;
    mapping = new VertexMapping(known, labels);
    ranks = new int[labels.size()];
    Arrays.fill(ranks, -1);
    int[] rotated = Tours.rotated(order, mapping.inModel(known.start()));
    for (int i = 0; i < rotated.length; i++) {
      ranks[rotated[i]] = i;
    }
  }

  /** A provider of a tour as it is given. */
  public static PredictionProvider provider(String name, Labels labels, int[] order) {
    return new SimpleProvider(name, labels, known -> new TourPredictor(known, labels, order));
  }

  @Override
  public int next() {
    mapping.catchUp(this::enqueue, explored -> {});
    while (!frontier.isEmpty() && !known.isFrontier(frontier.top())) {
      frontier.pop();
    }
    return frontier.isEmpty() ? KnownGraph.NONE : frontier.top();
  }

  @Override
  public int rank(String label) {
    int index = labels.indexOf(label);
    return index < 0 ? -1 : ranks[index];
  }

  private void enqueue(int vertex) {
    int index = mapping.inModel(vertex);
    if (index >= 0 && ranks[index] >= 0) {
      frontier.push(ranks[index], vertex);
    }
  }
}
