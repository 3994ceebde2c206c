/** Experiments that keep their runs, models and results in a folder, and resume from it. */
@Internal
@NullMarked
package dev.graphscout.experiment.folder;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
