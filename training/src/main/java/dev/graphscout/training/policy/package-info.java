/** Training the graph policy with DL4J. */
@Internal
@NullMarked
package dev.graphscout.training.policy;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
