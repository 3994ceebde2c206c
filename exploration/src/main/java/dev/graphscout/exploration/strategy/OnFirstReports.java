package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.Int2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleSortedMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The run of a strategy whose state cannot follow a change of an undirected graph. It begins again
 * after a change, but only once the walk has grown by an eighth since it last did, which keeps the
 * time linear. Until then it sees each edge as it first saw it, and takes a vertex that the
 * searcher cannot reach for a dead end.
 */
final class OnFirstReports implements Strategy.Run, Adaptive {
  private final KnownGraph known;
  private final Function<KnownGraph, Strategy.Run> opener;
  private Strategy.Run run;
  private boolean outdated;
  private int beginsAgainAt;
  private @Nullable RevealedGraph view;
  private int target = KnownGraph.NONE;

  OnFirstReports(KnownGraph known, Function<KnownGraph, Strategy.Run> opener) {
    this(known, opener.apply(known), opener);
  }

  OnFirstReports(KnownGraph known, Strategy.Run first, Function<KnownGraph, Strategy.Run> opener) {
    this.known = known;
    this.opener = opener;
    run = first;
  }

  @Override
  public void adapt(Disturbance disturbance) {
    outdated = true;
  }

  @Override
  public int next() {
    RevealedGraph own = outdated && known.exploredCount() >= beginsAgainAt ? begin() : view;
    if (own == null) {
      return run.next();
    }
    while (!known.isFrontier(target)) {
      own.explore(target);
      if (own.frontierSize() == 0) {
        own = begin();
      } else {
        target = run.next();
      }
    }
    return target;
  }

  @Override
  public Mover mover() {
    return run.mover();
  }

  private RevealedGraph begin() {
    int start = known.isWithinReach(known.start()) ? known.start() : known.position();
    RevealedGraph own = new RevealedGraph(new FirstReports(known), start, false);
    view = own;
    run = opener.apply(own.readOnly());
    target = run.next();
    outdated = false;
    beginsAgainAt = known.exploredCount() + known.exploredCount() / 8;
    return own;
  }

  /** A graph that fixes a vertex's edges when it is first asked for them. */
  private static final class FirstReports implements Adjacency {
    private final KnownGraph known;
    private final Int2ObjectOpenHashMap<Edges> fixed = new Int2ObjectOpenHashMap<>();
    // For each other vertex, the edges that fixed ones have to it.
    private final Int2ObjectOpenHashMap<Int2DoubleSortedMap> claimed =
        new Int2ObjectOpenHashMap<>();

    private record Edges(int[] neighbors, double[] costs) {}

    FirstReports(KnownGraph known) {
      this.known = known;
    }

    private Edges edges(int vertex) {
      return fixed.computeIfAbsent(vertex, this::fix);
    }

    private Edges fix(int vertex) {
      Int2DoubleSortedMap costs = claimsOn(vertex);
      claimed.remove(vertex);
      for (int i = 0; known.isExplored(vertex) && i < known.degree(vertex); i++) {
        int other = known.neighbor(vertex, i);
        if (!fixed.containsKey(other)) {
          costs.put(other, known.cost(vertex, i));
          claimsOn(other).put(vertex, known.cost(vertex, i));
        }
      }
      return new Edges(costs.keySet().toIntArray(), costs.values().toDoubleArray());
    }

    private Int2DoubleSortedMap claimsOn(int vertex) {
      return claimed.computeIfAbsent(vertex, (int key) -> new Int2DoubleAVLTreeMap());
    }

    @Override
    public int degree(int vertex) {
      return edges(vertex).neighbors.length;
    }

    @Override
    public int neighbor(int vertex, int i) {
      return edges(vertex).neighbors[i];
    }

    @Override
    public double cost(int vertex, int i) {
      return edges(vertex).costs[i];
    }

    @Override
    public String label(int vertex) {
      return known.label(vertex);
    }

    @Override
    public Optional<Point> coordinates(int vertex) {
      return known.coordinates(vertex);
    }
  }
}
