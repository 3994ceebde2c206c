/** Spanning trees of a graph that is known in full. */
@Internal
@NullMarked
package dev.graphscout.solver.tree;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
