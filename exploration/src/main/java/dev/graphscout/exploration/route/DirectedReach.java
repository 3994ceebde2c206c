package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
  // How many vertices were explored when the stack was last begun, and which of them were in the
  // position's strong component. The others are parted.
  private int begunAt;
  private BitSet joined = new BitSet();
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
    for (int i = 0; begunAt > 0 && i < known.world.degree(vertex); i++) {
      rejoined |= isParted(known.world.neighbor(vertex, i));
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
    return contains(vertex) && !isParted(vertex);
  }

  private boolean isParted(int vertex) {
    return known.isExplored(vertex) && known.time(vertex) < begunAt && !joined.get(vertex);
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
    for (int k = 0; arcs == null && k < known.exploredCount(); k++) {
      list(known.explored(k), open);
    }
    arcs = open;
    stale = false;
    begunAt = known.exploredCount();
    BitSet reached = reached(position, open.heads);
    joined = reached(position, open.tails);
    joined.and(reached);
    stack = new ComponentStack();
    for (int v = reached.length(); (v = reached.previousSetBit(v - 1)) >= 0; ) {
      stack.add(v, known.isExplored(v));
    }
  }

  private void list(int vertex, Arcs open) {
    for (int i = 0; i < known.world.degree(vertex); i++) {
      open.add(vertex, known.world.neighbor(vertex, i));
    }
  }

  private BitSet reached(int from, IntListPool lists) {
    BitSet seen = new BitSet(begunAt);
    seen.set(from);
    IntArrayList waiting = new IntArrayList(begunAt);
    waiting.add(from);
    for (int k = 0; k < waiting.size(); k++) {
      int first = lists.first(waiting.getInt(k));
      for (int entry = first; entry != IntListPool.END; entry = lists.next(entry)) {
        if (!seen.get(lists.value(entry))) {
          seen.set(lists.value(entry));
          waiting.add(lists.value(entry));
        }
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
