/** Seeded graphs of several kinds. */
@Internal
@NullMarked
package dev.graphscout.graph.generate;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
