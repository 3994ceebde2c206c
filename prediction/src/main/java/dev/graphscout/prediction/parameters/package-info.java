/** What every kind of model is built from. */
@Internal
@NullMarked
package dev.graphscout.prediction.parameters;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
