/** Tours and paths through a graph that is known in full. */
@Internal
@NullMarked
package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
