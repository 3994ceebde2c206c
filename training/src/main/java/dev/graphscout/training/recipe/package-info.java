/** Choosing a learner and its number of samples. */
@Internal
@NullMarked
package dev.graphscout.training.recipe;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
