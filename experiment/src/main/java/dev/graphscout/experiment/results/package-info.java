/** Results as rows, and the statistics on them. */
@Internal
@NullMarked
package dev.graphscout.experiment.results;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
