package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.SampleTable;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The samples of a file. */
@Internal
public final class MeasuredSamples implements CostSamples {
  private static final Pattern DRAWN = Pattern.compile("s\\d+ of ([0-9a-f]{13})");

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

  /** The name under which a draw from measured samples keeps its origin in a table. */
  public static String nameOfDraw(int k, long origin) {
    return String.format(Locale.ROOT, "s%d of %013x", k + 1, origin);
  }

  @Override
  public long origin(int k) {
    Matcher drawn = DRAWN.matcher(name(k));
    return drawn.matches() ? Long.parseLong(drawn.group(1), 16) : CostSamples.super.origin(k);
  }

  @Override
  public Optional<String> reading() {
    return Optional.ofNullable(table.reading());
  }
}
