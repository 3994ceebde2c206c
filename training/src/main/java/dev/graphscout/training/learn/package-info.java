/** Learners: from samples of a graph's costs to a model. */
@NullMarked
package dev.graphscout.training.learn;

import org.jspecify.annotations.NullMarked;
