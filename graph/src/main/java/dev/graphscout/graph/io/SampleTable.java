package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import java.util.List;

/**
 * What a file of samples holds.
 *
 * @param rows each sample's costs, by edge number
 */
@Internal
public record SampleTable(Topology topology, List<double[]> rows, List<String> names) {}
