/**
 * Many measurements of the costs of one graph, as {@link dev.graphscout.graph.samples.CostSamples}.
 */
@NullMarked
package dev.graphscout.graph.samples;

import org.jspecify.annotations.NullMarked;
