package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.search.Strategy;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A line of {@code evaluate}, with the runs behind it.
 *
 * @param strategies gives the strategy of each case, so that a run can be traced
 */
public record EvaluatedMethod(
    Evaluation row, List<Measurement> runs, IntFunction<Strategy> strategies) {}
