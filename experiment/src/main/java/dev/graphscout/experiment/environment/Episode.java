package dev.graphscout.experiment.environment;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.exploration.search.Searcher;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.outside.ObservationSpec;
import dev.graphscout.prediction.outside.StepMessage;
import dev.graphscout.prediction.outside.StepWriter;
import dev.graphscout.prediction.provider.WithoutCoordinates;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run whose steps are chosen from outside. */
final class Episode implements AutoCloseable {
  private final Searcher searcher;
  private final KnownGraph known;
  private final StepWriter writer;
  private final boolean taught;
  private @Nullable StepMessage last;
  private boolean done;

  /**
   * Where an episode stands.
   *
   * @param paid what the last step cost, with the way home if the episode is done
   * @param cost what the walk has cost so far
   * @param teacher the vertex that the teacher would explore next
   */
  record State(
      @JsonUnwrapped StepMessage step,
      double paid,
      double cost,
      boolean done,
      @Nullable String teacher) {
    State withoutFeatures() {
      return new State(step.withoutFeatures(), paid, cost, done, teacher);
    }
  }

  Episode(Reachable world, ObservationSpec spec, boolean blind, @Nullable Strategy teacher) {
    taught = teacher != null;
    searcher =
        new Searcher(
            world.graph(),
            world.start(),
            Objects.requireNonNullElse(teacher, Algorithms.nearestNeighbor()),
            false);
    known = searcher.known();
    writer = new StepWriter(blind ? new WithoutCoordinates(known) : known, spec);
  }

  /** The first state. Even a start without open edges takes one step, so that it gets a reward. */
  State begin() {
    return state(0);
  }

  /**
   * Checks a choice, and changes nothing.
   *
   * @param label a frontier vertex, or null for the nearest
   * @param orNearest whether the nearest vertex replaces any other label
   */
  int target(@Nullable String label, boolean orNearest) {
    InputException.require(!done, "the episode is over; reset it");
    int vertex = label == null ? KnownGraph.NONE : writer.vertexOf(label);
    if (known.isFrontier(vertex)) {
      return vertex;
    } else if (label == null || orNearest) {
      return known.nearest();
    }
    throw new InputException(InputException.quote(label) + " is not on the frontier");
  }

  /** Walks to a {@link #target}, and home if nothing is left. */
  State step(int target) {
    double paid = 0;
    if (target != KnownGraph.NONE) {
      paid = known.distance(target);
      searcher.departFor(target);
      searcher.arrive();
    }
    if (known.frontierSize() == 0) {
      done = true;
      paid += known.distance(known.start());
      searcher.departForHome();
    }
    return state(paid);
  }

  private State state(double paid) {
    last = writer.hasNext() ? writer.next() : Objects.requireNonNull(last);
    return new State(
        last,
        paid,
        searcher.cost(),
        done,
        taught && known.frontierSize() > 0 ? known.label(searcher.choose()) : null);
  }

  @Override
  public void close() {
    searcher.close();
  }
}
