/** Offline solvers for a graph that is known in full: spanning trees, paths and tours. */
@Internal
@NullMarked
package dev.graphscout.graph.solve;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
