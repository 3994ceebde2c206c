/** The report: one HTML file that works offline. */
@Internal
@NullMarked
package dev.graphscout.experiment.report;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
