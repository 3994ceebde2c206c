package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Begins with the learned tour, and repairs it on today's estimates after each reveal. */
public final class HistoryForecast implements Predictor {
  private static final int SEARCHED = 80;

  private final KnownGraph known;
  private final Topology topology;
  private final ObservedCosts observed;
  private final PlannedPath plan;
  private final boolean complete;
  private final Dijkstra dijkstra = new Dijkstra();

  public HistoryForecast(KnownGraph known, HistoryIndex historyIndex) {
    this.known = known;
    topology = historyIndex.topology;
    complete = historyIndex.means.isComplete();
    observed = new ObservedCosts(known, historyIndex);
    int[] order = historyIndex.orders.apply(observed.mapping().inModel(known.start()));
    plan =
        new PlannedPath(
            IntStream.concat(Arrays.stream(order), IntStream.of(order[0])).toArray(),
            observed::isExplored);
  }

  public ObservedCosts observed() {
    return observed;
  }

  /** The planned stops and then the start, in the model's indices. */
  public int[] plan() {
    return plan.remaining();
  }

  @Override
  public int next() {
    observed.catchUp();
    int position = observed.mapping().inModel(known.position());
    if (position < 0) {
      return KnownGraph.NONE;
    }
    plan.repair(position, this::distances);
    for (int stop; (stop = plan.first()) != KnownGraph.NONE; plan.skip()) {
      int first = complete ? stop : firstOnWay(position, stop);
      if (first != KnownGraph.NONE && known.isFrontier(observed.mapping().inRun(first))) {
        return observed.mapping().inRun(first);
      }
    }
    return KnownGraph.NONE;
  }

  /** The first unexplored vertex on the way that looks best. */
  private int firstOnWay(int position, int stop) {
    dijkstra.start(position);
    for (int v; (v = dijkstra.poll()) != stop; relax(v)) {
      if (v < 0) {
        return KnownGraph.NONE;
      }
    }
    return Arrays.stream(dijkstra.pathTo(stop))
        .filter(v -> !observed.isExplored(v))
        .findFirst()
        .orElse(stop);
  }

  private void relax(int v) {
    for (int i = 0; i < topology.degree(v); i++) {
      dijkstra.offer(
          topology.neighbor(v, i), dijkstra.distance(v) + observed.cost(topology.edge(v, i)), v);
    }
  }

  private double[][] distances(int[] stops) {
    double[][] d = new double[stops.length][stops.length];
    for (int i = 0; i < stops.length - 1; i++) {
      if (!complete) {
        search(stops, i);
      }
      for (int j = i + 1; j < stops.length; j++) {
        if (complete) {
          d[i][j] =
              stops[i] == stops[j] ? 0 : observed.cost(topology.edgeBetween(stops[i], stops[j]));
        } else {
          // Where the search was cut short, a planned hop gets its lower bound and a new one its
          // upper.
          d[i][j] =
              j == i + 1
                  ? Math.min(dijkstra.distance(stops[j]), dijkstra.radius())
                  : dijkstra.distance(stops[j]);
        }
        d[j][i] = d[i][j];
      }
    }
    return d;
  }

  private void search(int[] stops, int from) {
    dijkstra.start(stops[from]);
    int wanted = from + 1;
    for (int settled = 0, v;
        wanted < stops.length && settled < SEARCHED && (v = dijkstra.poll()) >= 0;
        settled++) {
      relax(v);
      while (wanted < stops.length && dijkstra.distance(stops[wanted]) <= dijkstra.radius()) {
        wanted++;
      }
    }
  }
}
