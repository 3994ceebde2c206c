/** Writers of graphs, samples and tours, and the check that none replaces an input. */
@Internal
@NullMarked
package dev.graphscout.graph.io.write;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
