/** Measuring strategies and predictions on many instances. */
@Internal
@NullMarked
package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
