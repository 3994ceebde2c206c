/** Charts and tables as data, which the report's script and pgfplots both draw. */
@Internal
@NullMarked
package dev.graphscout.experiment.chart;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
