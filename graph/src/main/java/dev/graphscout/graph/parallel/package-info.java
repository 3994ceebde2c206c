/** Threads and random streams, such that no result depends on the order of the work. */
@Internal
@NullMarked
package dev.graphscout.graph.parallel;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
