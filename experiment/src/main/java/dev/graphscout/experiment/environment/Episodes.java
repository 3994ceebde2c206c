package dev.graphscout.experiment.environment;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.outside.ObservationSpec;
import dev.graphscout.training.evaluate.Case;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The episodes that an environment offers.
 *
 * @param starts the usual start of each instance
 * @param blind whether observations are made without coordinates
 * @param teacher gives the strategy whose choices are named
 */
public record Episodes(
    Dataset dataset,
    IntUnaryOperator starts,
    ObservationSpec spec,
    boolean blind,
    @Nullable BiFunction<Case, Reachable, Strategy> teacher) {

  /**
   * Checks a client's choice of an episode.
   *
   * @param draw a random number that picks the start, since the client must not learn the size
   */
  Case choose(int instance, @Nullable String start, @Nullable Long draw) {
    int count = dataset.instances().count();
    InputException.require(
        instance >= 0 && instance < count,
        "the instance must lie between 0 and " + (count - 1) + ", not " + instance);
    Labels labels = dataset.instances().labels(instance);
    return new Case(
        instance,
        start != null
            ? Explorer.startOf(labels, start)
            : draw != null ? Math.floorMod(draw, labels.size()) : starts.applyAsInt(instance));
  }

  Episode open(Case on) {
    Reachable world = dataset.instances().reachable(on);
    return new Episode(world, spec, blind, teacher == null ? null : teacher.apply(on, world));
  }
}
