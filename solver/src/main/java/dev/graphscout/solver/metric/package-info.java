/** Shortest-path distances in a graph that is known in full. */
@Internal
@NullMarked
package dev.graphscout.solver.metric;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
