/** Doing a plan's runs, and keeping their results safe. */
@Internal
@NullMarked
package dev.graphscout.experiment.run;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
