/** An experiment's runs as Spark tasks. */
@Internal
@NullMarked
package dev.graphscout.spark.cluster;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
