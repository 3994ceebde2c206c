/** Turns the options of a command or a config into a learner and its number of samples. */
@Internal
@NullMarked
package dev.graphscout.training.setup;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
