/** Episodes in which another program chooses each step, to train a model of its own. */
@Internal
@NullMarked
package dev.graphscout.experiment.environment;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
