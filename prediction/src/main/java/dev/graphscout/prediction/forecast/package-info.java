/** Planning on estimates of the costs that are not yet revealed. */
@Internal
@NullMarked
package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
