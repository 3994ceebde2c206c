package dev.graphscout.training.synthetic;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.solver.tree.SpanningTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;

/** Swaps a tree edge for a dearer one across the same cut. */
final class TreePerturber implements Perturber {
  private final Graph graph;
  private final int[] parents;
  private final int[] marks;
  private int mark;

  TreePerturber(Graph graph, SpanningTree tree) {
    this.graph = graph;
    parents = tree.parents().clone();
    marks = new int[parents.length];
  }

  @Override
  public double worsen(double room, double boldness, SplittableRandom random) {
    int u = random.nextInt(parents.length);
    int v = graph.degree(u) == 0 ? u : graph.neighbor(u, random.nextInt(graph.degree(u)));
    mark++;
    for (int at = v; at >= 0; at = parents[at]) {
      marks[at] = mark;
    }
    // Any edge from u up to the common ancestor lies on the cycle that uv closes.
    IntArrayList path = new IntArrayList();
    for (int at = u; marks[at] != mark; at = parents[at]) {
      path.add(at);
    }
    if (path.isEmpty()) {
      return 0;
    }
    int cut = random.nextInt(path.size());
    double added =
        graph.costBetween(u, v) - graph.costBetween(path.getInt(cut), parents[path.getInt(cut)]);
    if (added <= 0 || added > room) {
      return 0;
    }
    for (int i = 0; i <= cut; i++) {
      parents[path.getInt(i)] = i == 0 ? v : path.getInt(i - 1);
    }
    return added;
  }

  @Override
  public int[] state() {
    return parents;
  }

  @Override
  public Parameters parameters() {
    return new TreeParameters(parents.clone());
  }
}
