package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Begins a {@link ComponentStack} again after each change of a directed graph. What the position
 * then reaches is mostly what a fixed root reaches, so only the rest must be searched for.
 */
final class DirectedReach implements Reachability {
  private final RevealedGraph known;
  private final ComponentStack stack = new ComponentStack();

  // All else is as of the last change: how many vertices were explored, and their open arcs.
  private int listed;
  private final IntListPool heads = new IntListPool();
  private final IntListPool tails = new IntListPool();
  private @Nullable Root root;
  // The position's strong component.
  private IntPredicate joined = vertex -> false;
  // How many vertices were searched for since the root was chosen.
  private long searched;

  private record Root(ReachableSet from, ReachableSet to) {
    boolean isJoined(int vertex) {
      return from.contains(vertex) && to.contains(vertex);
    }
  }

  DirectedReach(RevealedGraph known, int start) {
    this.known = known;
    stack.restart(vertex -> vertex == start, 1);
  }

  @Override
  public boolean explore(int vertex) {
    if (contains(vertex)) {
      stack.explore(vertex, known.world, known::isExplored);
    }
    for (int i = 0; listed > 0 && i < known.world.degree(vertex); i++) {
      int other = known.world.neighbor(vertex, i);
      if (known.isExplored(other) && known.time(other) < listed && !joined.test(other)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void change(int position, Disturbance disturbance) {
    list(disturbance);
    // A root that has become a poor guide is replaced once that is paid for.
    if (root == null || searched > listed) {
      searched = 0;
      root =
          new Root(
              new ReachableSet(position, heads, tails, known::isExplored),
              new ReachableSet(position, tails, heads, known::isExplored));
    }
    restart(position, root);
  }

  private void list(Disturbance disturbance) {
    for (; listed < known.exploredCount(); listed++) {
      int vertex = known.explored(listed);
      if (root != null) {
        root.from.explored(vertex);
      }
      for (int i = 0; i < known.world.degree(vertex); i++) {
        open(vertex, known.world.neighbor(vertex, i));
      }
    }
    for (Disturbance.Edge arc : disturbance.edges()) {
      if (Double.isInfinite(arc.cost())) {
        close(arc.u(), arc.v());
      } else if (!heads.contains(arc.u(), arc.v())) {
        open(arc.u(), arc.v());
      }
    }
    for (int vertex : disturbance.dropped()) {
      for (int tail : tails.values(vertex)) {
        close(tail, vertex);
      }
    }
  }

  private void open(int tail, int head) {
    heads.add(tail, head, 0);
    tails.add(head, tail, 0);
    if (root != null) {
      root.from.added(tail, head);
      root.to.added(head, tail);
    }
  }

  private void close(int tail, int head) {
    if (heads.remove(tail, head) && tails.remove(head, tail) && root != null) {
      root.from.removed(head);
      root.to.removed(tail);
    }
  }

  private void restart(int position, Root guide) {
    boolean rooted = guide.to.contains(position);
    IntPredicate beyondRoot = vertex -> rooted && guide.from.contains(vertex);
    IntSet others = search(position, heads, beyondRoot.negate());
    searched += others.size();
    joined =
        others.isEmpty() ? guide::isJoined : search(position, tails, others::contains)::contains;
    int unexplored = (int) others.intStream().filter(vertex -> !known.isExplored(vertex)).count();
    stack.restart(
        beyondRoot.or(others::contains), unexplored + (rooted ? guide.from.frontierSize() : 0));
  }

  /** What some lists lead to from a vertex, by way of allowed vertices only. */
  private static IntSet search(int from, IntListPool lists, IntPredicate allowed) {
    IntSet seen = new IntOpenHashSet();
    for (IntArrayList waiting = IntArrayList.of(from); !waiting.isEmpty(); ) {
      int vertex = waiting.popInt();
      if (allowed.test(vertex) && seen.add(vertex)) {
        waiting.addElements(waiting.size(), lists.values(vertex));
      }
    }
    return seen;
  }

  @Override
  public boolean contains(int vertex) {
    return stack.isWithinReach(vertex);
  }

  @Override
  public int frontierSize() {
    return stack.frontierSize();
  }
}
