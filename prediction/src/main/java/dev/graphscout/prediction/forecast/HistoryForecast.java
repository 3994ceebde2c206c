package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.util.Sweep;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Begins with the learned tour, and repairs it on today's estimates after each reveal. */
public final class HistoryForecast implements Predictor {
  private static final int SEARCHED = 80;

  private final KnownGraph known;
  private final Topology topology;
  private final Today today;
  private final Plan plan;
  private final boolean complete;
  private final Sweep sweep = new Sweep();

  public HistoryForecast(KnownGraph known, Atlas atlas) {
    this.known = known;
    topology = atlas.topology;
    complete = atlas.means.isComplete();
    today = new Today(known, atlas);
    int[] order = atlas.orders.apply(today.sightings().inModel(known.start()));
    plan =
        new Plan(
            IntStream.concat(Arrays.stream(order), IntStream.of(order[0])).toArray(),
            today::isExplored);
  }

  public Today today() {
    return today;
  }

  /** The planned stops and then the start, in the model's indices. */
  public int[] plan() {
    return plan.remaining();
  }

  @Override
  public int next() {
    today.catchUp();
    int position = today.sightings().inModel(known.position());
    if (position < 0) {
      return KnownGraph.NONE;
    }
    plan.repair(position, this::distances);
    for (int stop; (stop = plan.first()) != KnownGraph.NONE; plan.skip()) {
      int first = complete ? stop : firstOnWay(position, stop);
      if (first != KnownGraph.NONE && known.isFrontier(today.sightings().inRun(first))) {
        return today.sightings().inRun(first);
      }
    }
    return KnownGraph.NONE;
  }

  /** The first unexplored vertex on the way that looks best. */
  private int firstOnWay(int position, int stop) {
    sweep.start(position);
    for (int v; (v = sweep.poll()) != stop; relax(v)) {
      if (v < 0) {
        return KnownGraph.NONE;
      }
    }
    return Arrays.stream(sweep.pathTo(stop))
        .filter(v -> !today.isExplored(v))
        .findFirst()
        .orElse(stop);
  }

  private void relax(int v) {
    for (int i = 0; i < topology.degree(v); i++) {
      sweep.offer(topology.neighbor(v, i), sweep.distance(v) + today.cost(topology.edge(v, i)), v);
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
          d[i][j] = stops[i] == stops[j] ? 0 : today.cost(topology.edgeBetween(stops[i], stops[j]));
        } else {
          // Where the search was cut short, a planned hop gets its lower bound and a new one its
          // upper.
          d[i][j] =
              j == i + 1
                  ? Math.min(sweep.distance(stops[j]), sweep.radius())
                  : sweep.distance(stops[j]);
        }
        d[j][i] = d[i][j];
      }
    }
    return d;
  }

  private void search(int[] stops, int from) {
    sweep.start(stops[from]);
    int wanted = from + 1;
    for (int settled = 0, v;
        wanted < stops.length && settled < SEARCHED && (v = sweep.poll()) >= 0;
        settled++) {
      relax(v);
      while (wanted < stops.length && sweep.distance(stops[wanted]) <= sweep.radius()) {
        wanted++;
      }
    }
  }
}
