package dev.graphscout.exploration.search;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The accounts of a walk: what each step cost, who chose it and, if it is traced, its path. */
final class Steps {
  private final DoubleArrayList costs = new DoubleArrayList();
  private final List<Mover> movers = new ArrayList<>();
  private final List<int[]> paths = new ArrayList<>();
  // The number of finished steps, and what the walk had cost after them. One more may be under way.
  private int finished;
  private double spent;
  private double beforeFirstStep;

  void begin(double cost, Mover mover, int @Nullable [] path) {
    costs.add(cost);
    movers.add(mover);
    if (path != null) {
      paths.add(path);
    }
  }

  void finish() {
    spent = cost();
    finished++;
  }

  /** Finishes the traced step on another path. Without any, it was no step. */
  void finish(double cost, int[] path) {
    Mover mover = movers.remove(finished);
    costs.popDouble();
    paths.remove(finished);
    if (path.length > 0) {
      begin(cost, mover, path);
      finish();
    }
  }

  /**
   * Sets what the finished steps have cost. The difference goes to the last of them, and whatever
   * would take that below 0 to those before it.
   */
  void setSpent(double odometer) {
    double rest = odometer - spent;
    for (int step = finished - 1; step >= 0 && rest != 0; step--) {
      double cost = costs.getDouble(step) + rest;
      costs.set(step, Math.max(0, cost));
      rest = Math.min(0, cost);
    }
    beforeFirstStep = Math.max(0, beforeFirstStep + rest);
    spent = odometer;
  }

  /**
   * What the walk had cost before its last step, if that is the one under way or the one before.
   */
  double spentBeforeLast(boolean underWay) {
    return underWay ? spent : finished == 0 ? 0 : spent - costs.getDouble(finished - 1);
  }

  /** The cost of the walk, with the step that is under way. */
  double cost() {
    return finished < costs.size() ? spent + costs.topDouble() : spent;
  }

  Mover lastMover() {
    return movers.get(movers.size() - 1);
  }

  /** Whether the last step is the way home. */
  boolean endsAtHome() {
    return !movers.isEmpty() && lastMover() == Mover.HOME;
  }

  int[] lastPath() {
    return paths.get(paths.size() - 1);
  }

  /**
   * The walk so far. A step under way counts only if it is the way home.
   *
   * @param index gives each vertex the number by which {@code labels} knows it
   */
  Exploration walk(IntStream order, IntUnaryOperator index, IntFunction<String> labels) {
    int steps = endsAtHome() ? costs.size() : finished;
    double[] paid = Arrays.copyOf(costs.elements(), steps);
    if (steps > 0) {
      paid[0] += beforeFirstStep;
    }
    return new Exploration(
        order.map(index).toArray(),
        labels,
        paid,
        new ArrayList<>(movers.subList(0, steps)),
        paths.stream().limit(steps).map(path -> Arrays.stream(path).map(index).toArray()).toList(),
        steps == costs.size() ? cost() : spent);
  }
}
