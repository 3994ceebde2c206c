package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.VertexMapping;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.Ranking;
import dev.graphscout.solver.tour.Tours;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Answers the earliest vertex of a tour that lies on the frontier. */
public final class TourPredictor implements Predictor, Ranking, Adaptive {
  private final Labels labels;
  private final KnownGraph known;
  private final VertexMapping mapping;
  private final int[] ranks;
  // The latest first. An undirected graph has only one.
  private final Deque<Stretch> stretches = new ArrayDeque<>();
  private final IntColumn listedAt = new IntColumn(KnownGraph.NONE);

  // Vertices that a change had put out of reach when their turn came.
  private final IntArrayList cutOff = new IntArrayList();
  private final BitSet dropped = new BitSet();

  /** Vertices that were explored in a row and reach each other, with those that they lead to. */
  private record Stretch(int first, MinHeap sighted) {}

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
    mapping.catchUp(sighted -> {}, this::enqueueNeighbors);
    MinHeap frontier = frontier();
    while (!frontier.isEmpty() && !known.isFrontier(frontier.top())) {
      int vertex = frontier.pop();
      if (!known.isExplored(vertex)) {
        cutOff.add(vertex);
        listedAt.set(vertex, KnownGraph.NONE);
      }
    }
    return frontier.isEmpty() ? KnownGraph.NONE : frontier.top();
  }

  /** A change may put any stretch within reach, so one heap takes all that they hold. */
  @Override
  public void adapt(Disturbance disturbance) {
    mapping.catchUp(sighted -> {}, this::enqueueNeighbors);
    MinHeap all = new MinHeap();
    for (Stretch stretch : stretches) {
      all = MinHeap.merged(all, stretch.sighted);
    }
    stretches.clear();
    stretches.push(new Stretch(known.position(), all));
    disturbance.openEnds().filter(vertex -> !known.isExplored(vertex)).forEach(cutOff::add);
    disturbance.dropped().forEach(dropped::set);
    cutOff.removeIf(
        (int vertex) -> {
          if (known.isFrontier(vertex)) {
            enqueue(vertex, stretches.element().sighted);
          }
          return known.isFrontier(vertex) || known.isExplored(vertex) || dropped.get(vertex);
        });
  }

  @Override
  public int rank(String label) {
    int index = labels.indexOf(label);
    return index < 0 ? -1 : ranks[index];
  }

  private void enqueueNeighbors(int explored) {
    Stretch last = stretches.peek();
    if (last == null || !known.isWithinReach(last.first)) {
      last = new Stretch(explored, new MinHeap());
      stretches.push(last);
    }
    for (int i = 0, degree = known.degree(explored); i < degree; i++) {
      int vertex = known.neighbor(explored, i);
      int listed = listedAt.get(vertex);
      if (listed != last.first && !known.isWithinReach(listed)) {
        listedAt.set(vertex, last.first);
        enqueue(vertex, last.sighted);
      }
    }
  }

  private void enqueue(int vertex, MinHeap heap) {
    int index = mapping.inModel(vertex);
    if (index >= 0 && ranks[index] >= 0) {
      heap.push(ranks[index], vertex);
    }
  }

  /** Joins the stretches that are within reach. */
  private MinHeap frontier() {
    Stretch last = stretches.pop();
    while (!stretches.isEmpty() && known.isWithinReach(stretches.element().first)) {
      Stretch earlier = stretches.pop();
      last = new Stretch(earlier.first, MinHeap.merged(earlier.sighted, last.sighted));
    }
    stretches.push(last);
    return last.sighted;
  }
}
