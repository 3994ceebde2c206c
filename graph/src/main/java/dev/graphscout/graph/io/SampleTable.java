package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file of samples holds.
 *
 * @param rows each sample's costs, by edge number
 * @param gaps for each sample, the edges that had no cost and took their mean
 * @param reading how its tables were read, in words
 */
@Internal
public record SampleTable(
    Topology topology,
    List<double[]> rows,
    List<BitSet> gaps,
    List<String> names,
    @Nullable String reading) {
  /** The table of a part of its graph. */
  SampleTable select(Subgraph part) {
    List<BitSet> kept =
        gaps.stream()
            .map(
                all -> {
                  BitSet some = new BitSet();
                  IntStream.range(0, part.edges().length)
                      .filter(edge -> all.get(part.edges()[edge]))
                      .forEach(some::set);
                  return some;
                })
            .toList();
    return new SampleTable(
        part.topology(), rows.stream().map(part::select).toList(), kept, names, reading);
  }
}
