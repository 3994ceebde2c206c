/** The tour learner's three methods. */
@Internal
@NullMarked
package dev.graphscout.training.tour;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
