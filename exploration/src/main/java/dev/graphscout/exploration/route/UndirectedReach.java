package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The components into which closures cut the explored part of an undirected graph. Where one splits
 * or two join, only the smaller side is numbered anew.
 */
final class UndirectedReach implements Reachability {
  private static final int UNEXPLORED = -1;

  private final Adjacency world;
  // The open edges, at both ends. They follow the world one by one, which keeps the counts right.
  private final IntListPool edges = new IntListPool();
  private final IntColumn components = new IntColumn(UNEXPLORED);
  // By component: how many vertices it has, and how many unexplored ones it touches.
  private final IntColumn sizes = new IntColumn(0);
  private final IntColumn frontiers = new IntColumn(0);
  private final Detours detours = new Detours(this::isExplored);
  private int count;
  private int position;

  UndirectedReach(Adjacency world, IntStream explored) {
    this.world = world;
    explored.forEach(this::explore);
  }

  private boolean isExplored(int vertex) {
    return components.get(vertex) != UNEXPLORED;
  }

  @Override
  public boolean explore(int vertex) {
    int[] tails = edges.values(vertex);
    int[] around = Arrays.stream(tails).map(components::get).distinct().toArray();
    Arrays.stream(around).forEach(component -> add(frontiers, component, -1));
    position = vertex;
    components.set(vertex, count);
    sizes.set(count++, 1);
    int joined = 0;
    for (int tail : tails) {
      joined += join(vertex, tail) ? 1 : 0;
    }
    IntSet listed = new IntOpenHashSet(tails);
    for (int i = 0; i < world.degree(vertex); i++) {
      int other = world.neighbor(vertex, i);
      joined += !listed.contains(other) && open(vertex, other) ? 1 : 0;
    }
    return joined > 1;
  }

  @Override
  public void change(int at, Disturbance disturbance) {
    position = at;
    for (Disturbance.Edge edge : disturbance.edges()) {
      int u = isExplored(edge.u()) ? edge.u() : edge.v();
      int v = edge.u() + edge.v() - u;
      if (Double.isInfinite(edge.cost())) {
        close(u, v);
      } else if (!edges.contains(v, u)) {
        open(u, v);
      }
    }
    for (int vertex : disturbance.dropped()) {
      Arrays.stream(edges.values(vertex)).forEach(tail -> close(tail, vertex));
    }
  }

  /** Adds an edge at an explored vertex, and says whether it joins two components. */
  private boolean open(int u, int v) {
    boolean joined = isExplored(v) && join(u, v);
    if (!isExplored(v) && !touches(v, components.get(u))) {
      add(frontiers, components.get(u), 1);
    }
    edges.add(u, v, 0);
    edges.add(v, u, 0);
    return joined;
  }

  private void close(int u, int v) {
    if (!edges.remove(v, u)) {
      return;
    }
    edges.remove(u, v);
    if (isExplored(v)) {
      move(detours.cutOff(u, v, edges), count++);
    } else if (!touches(v, components.get(u))) {
      add(frontiers, components.get(u), -1);
    }
  }

  private boolean join(int u, int v) {
    if (components.get(u) == components.get(v)) {
      return false;
    }
    int small = sizes.get(components.get(u)) <= sizes.get(components.get(v)) ? u : v;
    move(members(small), components.get(u + v - small));
    return true;
  }

  private int[] members(int vertex) {
    IntArrayList members = IntArrayList.of(vertex);
    IntSet seen = new IntOpenHashSet(members);
    for (int k = 0; k < members.size(); k++) {
      for (int other : edges.values(members.getInt(k))) {
        if (components.get(other) == components.get(vertex) && seen.add(other)) {
          members.add(other);
        }
      }
    }
    return members.toIntArray();
  }

  /** Gives some vertices of one component to another. */
  private void move(int[] vertices, int to) {
    if (vertices.length == 0) {
      return;
    }
    int from = components.get(vertices[0]);
    IntSet touched = new IntOpenHashSet();
    for (int vertex : vertices) {
      Arrays.stream(edges.values(vertex)).filter(v -> !isExplored(v)).forEach(touched::add);
    }
    add(frontiers, to, (int) touched.intStream().filter(v -> !touches(v, to)).count());
    Arrays.stream(vertices).forEach(vertex -> components.set(vertex, to));
    add(frontiers, from, -(int) touched.intStream().filter(v -> !touches(v, from)).count());
    add(sizes, to, vertices.length);
    add(sizes, from, -vertices.length);
  }

  private boolean touches(int unexplored, int component) {
    for (int entry = edges.first(unexplored); entry != IntListPool.END; entry = edges.next(entry)) {
      if (components.get(edges.value(entry)) == component) {
        return true;
      }
    }
    return false;
  }

  private static void add(IntColumn column, int component, int amount) {
    column.set(component, column.get(component) + amount);
  }

  @Override
  public boolean contains(int vertex) {
    int own = components.get(position);
    return isExplored(vertex) ? components.get(vertex) == own : touches(vertex, own);
  }

  @Override
  public int frontierSize() {
    return frontiers.get(components.get(position));
  }
}
