/** What a searcher knows, and the shortest paths in it. */
@Internal
@NullMarked
package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
