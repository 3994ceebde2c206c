/** The edge assembly crossover, which makes tours from two others. */
@Internal
@NullMarked
package dev.graphscout.solver.crossover;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
