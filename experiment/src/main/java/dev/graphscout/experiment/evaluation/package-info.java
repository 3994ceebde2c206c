/** The experiment behind {@code evaluate}, which keeps no folder. */
@Internal
@NullMarked
package dev.graphscout.experiment.evaluation;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
