/** Collections of primitive values for the inner loops. */
@Internal
@NullMarked
package dev.graphscout.graph.collect;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
