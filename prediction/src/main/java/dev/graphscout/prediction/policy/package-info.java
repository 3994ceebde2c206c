/** A graph network that scores a few candidate steps. */
@Internal
@NullMarked
package dev.graphscout.prediction.policy;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
