package dev.graphscout.training.policy.spatial;

import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.training.policy.network.DirectedParts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random parts and variants of a map, which keep a network from learning its few maps by heart. */
final class MapVariation {
  private static final int SMALLEST = 400;
  private static final int LARGEST = 3000;
  private static final double MOST_CLOSED = 0.1;
  private static final double SHEAR = 0.2;
  private static final double SHAKE = 0.08;
  private static final double LARGEST_BUILDING = 9;
  private static final double MOST_BUILT = 0.35;
  private static final int MOST_BUILDINGS = 300;

  private MapVariation() {}

  /** A connected part, renumbered. A grid stays one. */
  static SparseGraph of(SparseGraph whole, SplittableRandom random) {
    if (whole.isDirected()) {
      return ofDirected(whole, random);
    }
    boolean grid = isGrid(whole.costs());
    Subgraph part =
        part(whole, grid && random.nextBoolean() ? buildings(whole, random) : new BitSet(), random);
    Topology topology = part.topology();
    double[] costs = part.select(whole.costs());
    if (!grid) {
      topology = distorted(topology, costs, random);
      close(topology, costs, random);
    }
    return Shuffle.of(topology.withOpenCosts(costs), random.nextLong()).listed();
  }

  private static SparseGraph ofDirected(SparseGraph whole, SplittableRandom random) {
    int size = size(whole, random);
    SparseGraph part = DirectedParts.around(whole, random.nextInt(whole.vertexCount()), size + 1);
    double[] costs = part.costs();
    SparseGraph moved = distorted(part.topology(), costs, random).withCosts(costs);
    return Shuffle.of(OneWayVariation.of(moved, random), random.nextLong()).listed();
  }

  private static int size(SparseGraph whole, SplittableRandom random) {
    return random.nextInt(Math.min(SMALLEST, whole.vertexCount() * 2 / 3), LARGEST);
  }

  static boolean isGrid(double[] costs) {
    return costs.length > 0 && Arrays.stream(costs).allMatch(cost -> cost == costs[0]);
  }

  /** The cells of a grid under some rectangles, all of which are turned by one angle. */
  private static BitSet buildings(SparseGraph grid, SplittableRandom random) {
    Coordinates at = grid.coordinates().orElseThrow();
    double cell = at.distance(grid.topology().source(0), grid.topology().target(0));
    double angle = random.nextBoolean() ? 0 : random.nextDouble(Math.PI);
    double east = StrictMath.cos(angle) / cell;
    double north = StrictMath.sin(angle) / cell;
    double side = random.nextDouble(1, LARGEST_BUILDING);
    BitSet covered = new BitSet();
    double count =
        Math.min(
            MOST_BUILDINGS, random.nextDouble(MOST_BUILT) * grid.vertexCount() / (side * side));
    for (int k = 0; k < count; k++) {
      int centre = random.nextInt(grid.vertexCount());
      double width = side * random.nextDouble(0.25, 0.75);
      double depth = side * random.nextDouble(0.25, 0.75);
      for (int v = 0; v < grid.vertexCount(); v++) {
        double dx = at.x()[v] - at.x()[centre];
        double dy = at.y()[v] - at.y()[centre];
        if (Math.abs(dx * east + dy * north) < width && Math.abs(dy * east - dx * north) < depth) {
          covered.set(v);
        }
      }
    }
    return covered;
  }

  private static Subgraph part(SparseGraph whole, BitSet avoided, SplittableRandom random) {
    int size = size(whole, random);
    BitSet inside = new BitSet();
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(random.nextInt(whole.vertexCount()));
    for (int v, count = 0; count <= size && (v = dijkstra.poll()) >= 0; ) {
      // The first few are taken in any case, so that the part is never a single cell.
      if (!avoided.get(v) || count < SMALLEST / 10) {
        dijkstra.relax(whole, v, Double.POSITIVE_INFINITY);
        inside.set(v);
        count++;
      }
    }
    return Subgraph.of(whole.topology(), inside::get, edge -> true);
  }

  /**
   * Shears the map and shakes each vertex a little. Each cost changes as its edge's length does.
   */
  private static Topology distorted(Topology topology, double[] costs, SplittableRandom random) {
    Coordinates old = topology.coordinates().orElseThrow();
    double[] reach = new double[topology.vertexCount()];
    Arrays.setAll(
        reach,
        v ->
            IntStream.range(0, topology.degree(v))
                .mapToDouble(i -> old.distance(v, topology.neighbor(v, i)))
                .min()
                .orElse(0));
    double shake = random.nextDouble(2 * SHAKE);
    double[] shear = random.doubles(3, -SHEAR, SHEAR).toArray();
    Coordinates moved = new Coordinates(new double[reach.length], new double[reach.length]);
    for (int v = 0; v < reach.length; v++) {
      moved.x()[v] =
          (1 + shear[0]) * old.x()[v]
              + shear[1] * old.y()[v]
              + shake * reach[v] * random.nextGaussian();
      moved.y()[v] =
          (1 + shear[2]) * old.y()[v]
              + shear[1] * old.x()[v]
              + shake * reach[v] * random.nextGaussian();
    }
    for (int edge = 0; edge < costs.length; edge++) {
      double before = old.distance(topology.source(edge), topology.target(edge));
      double factor =
          before > 0 ? moved.distance(topology.source(edge), topology.target(edge)) / before : 1;
      costs[edge] = Math.min(Limits.COST, costs[edge] * factor);
    }
    return topology.at(moved);
  }

  /** Closes a few edges, but cuts nothing off. */
  private static void close(Topology topology, double[] costs, SplittableRandom random) {
    int[] edges = Seeds.permutation(costs.length, random);
    int safe = (int) (edges.length * (1 - MOST_CLOSED * Math.pow(random.nextDouble(), 2)));
    UnionFind joined = new UnionFind();
    for (int k = 0; k < edges.length; k++) {
      if (!joined.union(topology.source(edges[k]), topology.target(edges[k])) && k > safe) {
        costs[edges[k]] = Closures.CLOSED;
      }
    }
  }
}
