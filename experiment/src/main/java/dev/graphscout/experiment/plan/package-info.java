/** A config, checked in full and turned into numbered runs. */
@Internal
@NullMarked
package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
