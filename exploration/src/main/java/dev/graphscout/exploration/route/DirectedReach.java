package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link ComponentStack} right while a directed graph changes. A change that alters which
 * explored vertices reach each other takes linear time, and any other only what it touches.
 */
final class DirectedReach implements Reachability {
  private final RevealedGraph known;
  private final Detours detours;
  private ComponentStack stack = new ComponentStack();
  // The open arcs, by tail and by head. They are listed from the first change on.
  private @Nullable Arcs arcs;
  // The explored vertices that had no way to the position when the stack was last begun.
  private final BitSet parted = new BitSet();
  private boolean stale;

  private record Arcs(IntListPool heads, IntListPool tails) {
    void add(int tail, int head) {
      heads.add(tail, head, 0);
      tails.add(head, tail, 0);
    }

    boolean remove(int tail, int head) {
      return heads.remove(tail, head) && tails.remove(head, tail);
    }
  }

  DirectedReach(RevealedGraph known, int start) {
    this.known = known;
    detours = new Detours(known::isExplored);
    stack.add(start, false);
  }

  @Override
  public boolean explore(int vertex) {
    if (contains(vertex)) {
      stack.explore(vertex, known.world, known::isExplored);
    } else {
      // It may have been given up, and then its arcs were taken off the lists.
      arcs = null;
    }
    if (arcs != null) {
      list(vertex, arcs);
    }
    boolean rejoined = false;
    for (int i = 0; !parted.isEmpty() && i < known.world.degree(vertex); i++) {
      rejoined |= parted.get(known.world.neighbor(vertex, i));
    }
    stale |= rejoined;
    return rejoined;
  }

  @Override
  public void change(int position, Disturbance disturbance) {
    boolean local = arcs != null && takesLocally(disturbance, arcs);
    if (!local || stale || !isJoined(position)) {
      restart(position);
    }
  }

  /** Whether an explored vertex and the position surely reach each other. */
  private boolean isJoined(int vertex) {
    return contains(vertex) && !parted.get(vertex);
  }

  /**
   * Lists the changes, and says whether the explored vertices still reach each other as they did.
   */
  private boolean takesLocally(Disturbance disturbance, Arcs open) {
    boolean local = true;
    List<Disturbance.Edge> closed = new ArrayList<>();
    for (Disturbance.Edge arc : disturbance.edges()) {
      if (Double.isInfinite(arc.cost())) {
        if (open.remove(arc.u(), arc.v()) && known.isExplored(arc.v())) {
          closed.add(arc);
        }
      } else if (!open.heads.contains(arc.u(), arc.v())) {
        open.add(arc.u(), arc.v());
        local &= !known.isExplored(arc.v()) || (isJoined(arc.u()) && isJoined(arc.v()));
      }
      if (!known.isExplored(arc.v())) {
        stack.seenFrom(arc.v(), open.tails.values(arc.v()));
      }
    }
    for (int vertex : disturbance.dropped()) {
      IntArrayList.wrap(open.tails.values(vertex)).forEach((int tail) -> open.remove(tail, vertex));
      stack.seenFrom(vertex, new int[0]);
    }
    return local
        && closed.stream()
            .allMatch(arc -> detours.cutOff(arc.u(), open.heads, arc.v(), open.tails).length == 0);
  }

  /** One component holds all that is within reach. What has no way back from there is parted. */
  private void restart(int position) {
    Arcs open = arcs == null ? new Arcs(new IntListPool(), new IntListPool()) : arcs;
    for (int k = 0; k < known.exploredCount(); k++) {
      parted.set(known.explored(k));
      if (arcs == null) {
        list(known.explored(k), open);
      }
    }
    arcs = open;
    stale = false;
    stack = new ComponentStack();
    forEachReached(position, open.heads, vertex -> stack.add(vertex, known.isExplored(vertex)));
    forEachReached(position, open.tails, vertex -> parted.set(vertex, !contains(vertex)));
  }

  private void list(int vertex, Arcs open) {
    for (int i = 0; i < known.world.degree(vertex); i++) {
      open.add(vertex, known.world.neighbor(vertex, i));
    }
  }

  private static void forEachReached(int from, IntListPool lists, IntConsumer action) {
    BitSet seen = new BitSet();
    seen.set(from);
    for (IntArrayList waiting = IntArrayList.of(from); !waiting.isEmpty(); ) {
      int vertex = waiting.popInt();
      action.accept(vertex);
      for (int entry = lists.first(vertex); entry != IntListPool.END; entry = lists.next(entry)) {
        if (!seen.get(lists.value(entry))) {
          seen.set(lists.value(entry));
          waiting.push(lists.value(entry));
        }
      }
    }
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
