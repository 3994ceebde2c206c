/** Training the cost forecast with Smile. */
@Internal
@NullMarked
package dev.graphscout.training.forecast;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
