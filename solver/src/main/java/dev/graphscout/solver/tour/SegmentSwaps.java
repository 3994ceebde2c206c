package dev.graphscout.solver.tour;

import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.NeighbourLists;
import java.util.Arrays;

/**
 * The search for directed graphs, after Kanellakis and Papadimitriou. Its step swaps two adjacent
 * segments, which is the one 3-opt move that reverses none, and includes Or-opt's moves.
 *
 * <p>Without one hop, the tour is a path from a head to a tail. A step joins the tail to a vertex
 * on the path, and that vertex's predecessor to a later one, whose predecessor is the new tail. The
 * tour changes only once a chain of steps has closed with a gain.
 */
final class SegmentSwaps extends LocalSearch {
  // How many of the most promising steps are followed up, at each depth.
  private static final int[] BREADTH = {2, 1, 1, 0};

  private final Step[] chain = new Step[BREADTH.length];
  private final Step[][] promising = new Step[BREADTH.length][];
  private int head;

  /** The hops into two vertices go. They had these places on the path, and leave this open gain. */
  private record Step(int first, int second, int firstPlace, int secondPlace, double open) {}

  private static final Step NONE = new Step(-1, -1, 0, 0, 0);

  SegmentSwaps(Distances metric, ArrayTour tour, NeighbourLists near, double tolerance) {
    super(metric, tour, near, tolerance);
    Arrays.setAll(promising, depth -> new Step[BREADTH[depth]]);
  }

  @Override
  double improve(int tail) {
    head = tour.step(tail, 1);
    return extend(0, tail, tour.hop(tail, 1));
  }

  /** Makes the first move that closes with a gain after so many steps, and returns the gain. */
  private double extend(int depth, int tail, double open) {
    Step[] best = promising[depth];
    Arrays.fill(best, NONE);
    NeighbourLists.Neighbours list = near.of(tail);
    for (int i = 0; i < list.vertices().length && list.distances()[i] < open; i++) {
      int first = list.vertices()[i];
      double gain = finishStep(depth, first, open - list.distances()[i]);
      if (gain > 0) {
        return gain;
      }
    }
    for (int i = 0; i < best.length && best[i].open() > 0; i++) {
      chain[depth] = best[i];
      double gain = extend(depth + 1, tour.step(best[i].second(), -1), best[i].open());
      if (gain > 0) {
        return gain;
      }
    }
    return 0;
  }

  private double finishStep(int depth, int first, double joined) {
    int firstPlace = place(first, depth);
    if (firstPlace == 0) {
      return 0;
    }
    double open = joined + tour.hop(first, -1);
    Step[] best = promising[depth];
    NeighbourLists.Neighbours list = near.of(tour.step(first, -1));
    for (int i = 0; i < list.vertices().length && list.distances()[i] < open; i++) {
      int second = list.vertices()[i];
      int secondPlace = place(second, depth);
      if (secondPlace > firstPlace) {
        double further = open - list.distances()[i] + tour.hop(second, -1);
        double gain = closed(further, tour.step(second, -1), head);
        if (gain > 0) {
          chain[depth] = new Step(first, second, firstPlace, secondPlace, further);
          take(depth + 1);
          return gain;
        }
        if (best.length > 0 && further > best[best.length - 1].open()) {
          keep(best, new Step(first, second, firstPlace, secondPlace, further));
        }
      }
    }
    return 0;
  }

  private static void keep(Step[] best, Step step) {
    int rank = best.length - 1;
    for (; rank > 0 && best[rank - 1].open() < step.open(); rank--) {
      best[rank] = best[rank - 1];
    }
    best[rank] = step;
  }

  /** A vertex's place on the path after so many steps; 0 if the hop into it must stay. */
  private int place(int vertex, int depth) {
    int place = tour.ahead(head, vertex);
    for (int k = 0; k < depth; k++) {
      Step step = chain[k];
      if (vertex == step.first() || vertex == step.second()) {
        return 0;
      } else if (place >= step.secondPlace()) {
        place -= step.secondPlace() - step.firstPlace();
      } else if (place >= step.firstPlace()) {
        place += tour.size() - step.secondPlace();
      }
    }
    return place;
  }

  private void take(int steps) {
    for (int k = 0; k < steps; k++) {
      for (int vertex : new int[] {head, chain[k].first(), chain[k].second()}) {
        activate(tour.step(vertex, -1));
        activate(vertex);
      }
      tour.swap(head, chain[k].first(), chain[k].second());
    }
  }
}
