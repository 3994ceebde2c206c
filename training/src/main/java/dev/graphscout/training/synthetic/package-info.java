/** Predictions of a chosen error, and the measure of that error. */
@Internal
@NullMarked
package dev.graphscout.training.synthetic;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
