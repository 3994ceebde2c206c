package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.SampleTable;
import java.util.BitSet;

/** The samples of a file. */
@Internal
public final class MeasuredSamples implements CostSamples {
  private final SampleTable table;

  public MeasuredSamples(SampleTable table) {
    this.table = table;
  }

  @Override
  public Topology topology() {
    return table.topology();
  }

  @Override
  public int count() {
    return table.rows().size();
  }

  @Override
  public double[] costs(int k) {
    return table.rows().get(k).clone();
  }

  @Override
  public String name(int k) {
    return table.names().get(k);
  }

  @Override
  public BitSet gaps(int k) {
    return (BitSet) table.gaps().get(k).clone();
  }
}
