/** Predictions that do not react: tours and trees. */
@Internal
@NullMarked
package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
