/** The parts that every shortest-path search is built from. */
@Internal
@NullMarked
package dev.graphscout.graph.search;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
