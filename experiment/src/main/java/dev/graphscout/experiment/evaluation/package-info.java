/** Compares predictions with NN, as {@code scout evaluate} does. */
@NullMarked
package dev.graphscout.experiment.evaluation;

import org.jspecify.annotations.NullMarked;
