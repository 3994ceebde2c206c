package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.SampleKey;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Samples whose costs are (1 − s) times those of one set plus s times those of another. An edge is
 * closed, or filled in, where it is so in a set that has a share.
 */
@Internal
public final class ShiftedSamples implements CostSamples {
  private final CostSamples from;
  private final CostSamples to;
  private final int[] edgeInTo;
  private final double shift;
  private final CostSamples evidence;

  private ShiftedSamples(CostSamples from, CostSamples to, int[] edgeInTo, double shift) {
    this.from = from;
    this.to = to;
    this.edgeInTo = edgeInTo;
    this.shift = shift;
    // A mix is no more independent than its part that rests on fewer days.
    evidence = shift == 1 || origins(to) < origins(from) ? to : from;
  }

  /**
   * Mixes two sets of as many samples, whose edges are matched by their labels.
   *
   * @throws InputException unless both have the same edges
   */
  public static CostSamples of(CostSamples from, CostSamples to, double shift) {
    InputException.require(
        from.topology().isDirected() == to.topology().isDirected(),
        "only one of the two graphs is directed; give both the same 'directed'");
    int[] edgeInTo = edges(from.topology(), to.topology(), "this one lacks");
    edges(to.topology(), from.topology(), "only this one has");
    return shift == 0 ? from : new ShiftedSamples(from, to, edgeInTo, shift);
  }

  private static int[] edges(Topology these, Topology those, String problem) {
    int[] index = these.labels().indicesIn(those.labels());
    int[] edges = new int[these.edgeCount()];
    for (int edge = 0; edge < edges.length; edge++) {
      int u = these.source(edge);
      int v = these.target(edge);
      edges[edge] = index[u] < 0 || index[v] < 0 ? -1 : those.edgeBetween(index[u], index[v]);
      if (edges[edge] < 0) {
        throw new InputException(
            "a shift needs two distributions on the same graph, but "
                + problem
                + " the edge from "
                + InputException.quote(these.labels().get(u))
                + " to "
                + InputException.quote(these.labels().get(v)));
      }
    }
    return edges;
  }

  private static long origins(CostSamples samples) {
    return IntStream.range(0, samples.count()).mapToLong(samples::origin).distinct().count();
  }

  @Override
  public Topology topology() {
    return from.topology();
  }

  @Override
  public int count() {
    return from.count();
  }

  @Override
  public double[] costs(int k) {
    double[] costs = shift == 1 ? new double[edgeInTo.length] : from.costs(k);
    double[] others = to.costs(k);
    for (int edge = 0; edge < costs.length; edge++) {
      double mixed = (1 - shift) * costs[edge] + shift * others[edgeInTo[edge]];
      costs[edge] = mixed == Closures.CLOSED ? mixed : Math.min(mixed, Limits.COST);
    }
    return costs;
  }

  @Override
  public String name(int k) {
    return from.name(k);
  }

  @Override
  public SampleKey key(int k) {
    return from.key(k);
  }

  @Override
  public BitSet gaps(int k) {
    BitSet others = to.gaps(k);
    BitSet gaps = new BitSet();
    IntStream.range(0, edgeInTo.length)
        .filter(edge -> others.get(edgeInTo[edge]))
        .forEach(gaps::set);
    if (shift < 1) {
      gaps.or(from.gaps(k));
    }
    return gaps;
  }

  @Override
  public long origin(int k) {
    return evidence.origin(k);
  }
}
