package dev.graphscout.training.distribution;

import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.search.ArcRemoval;
import dev.graphscout.graph.search.Dijkstra;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stages that close edges. */
final class ClosureStages {
  private ClosureStages() {}

  /** Closes each edge on its own. */
  static Stage independent(double probability) {
    return Stage.factors(random -> random.nextDouble() < probability ? Stage.CLOSED : 1);
  }

  /** Closes edges of one fixed random set, each on its own. */
  static Stage prone(int edges, double share, double probability, long seed) {
    int[] prone =
        Arrays.copyOf(
            Seeds.permutation(edges, Seeds.stream(seed, 0)), (int) Math.round(share * edges));
    return (costs, random) -> {
      for (int edge : prone) {
        costs[edge] = random.nextDouble() < probability ? Stage.CLOSED : costs[edge];
      }
    };
  }

  /** Closes edges among the vertices nearest to each of a few random centres. */
  static Stage areas(SparseGraph graph, int count, double share, double probability) {
    // An arc to a vertex that joins the area is found from its head.
    List<Topology> sides =
        Stream.of(graph.topology(), graph.topology().reversed()).distinct().toList();
    return (costs, random) -> {
      Dijkstra dijkstra = new Dijkstra();
      for (int area = 0; area < count; area++) {
        BitSet inside = new BitSet();
        dijkstra.start(random.nextInt(graph.vertexCount()));
        for (int size = 0, v;
            size < share * graph.vertexCount() && (v = dijkstra.poll()) >= 0;
            size++) {
          dijkstra.relax(graph, v, Double.POSITIVE_INFINITY);
          inside.set(v);
          for (Topology topology : sides) {
            for (int i = 0; i < topology.degree(v); i++) {
              if (inside.get(topology.neighbor(v, i)) && random.nextDouble() < probability) {
                costs[topology.edge(v, i)] = Stage.CLOSED;
              }
            }
          }
        }
      }
    };
  }

  /** The same stage, except that it spares just enough edges to cut nothing off. */
  static Stage connected(Topology topology, Stage closing) {
    return (costs, random) -> {
      double[] before = costs.clone();
      closing.apply(costs, random);
      if (topology.isDirected()) {
        spareArcs(topology, before, costs, random);
        return;
      }
      UnionFind joined = new UnionFind();
      IntStream.range(0, costs.length)
          .filter(edge -> !Double.isNaN(costs[edge]))
          .forEach(edge -> joined.union(topology.source(edge), topology.target(edge)));
      for (int edge : Seeds.permutation(costs.length, random)) {
        if (!Double.isNaN(before[edge])
            && joined.union(topology.source(edge), topology.target(edge))) {
          costs[edge] = before[edge];
        }
      }
    };
  }

  private static void spareArcs(
      Topology topology, double[] before, double[] costs, SplittableRandom random) {
    BitSet closed = new BitSet();
    IntStream.range(0, costs.length).filter(arc -> Double.isNaN(before[arc])).forEach(closed::set);
    ArcRemoval removal = new ArcRemoval(topology, closed);
    for (int arc : Seeds.permutation(costs.length, random)) {
      if (Double.isNaN(costs[arc]) && !closed.get(arc) && !removal.tryRemove(arc)) {
        costs[arc] = before[arc];
      }
    }
  }
}
