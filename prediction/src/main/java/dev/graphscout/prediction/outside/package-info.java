/** Another program as a prediction provider. */
@Internal
@NullMarked
package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
