package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The samples of a file.
 *
 * @param rows each sample's costs, by edge number
 * @param filled for each sample, the edges that had no cost and took their mean
 * @param keys those that say more than the names, by sample
 * @param description how its tables were read, in words
 */
@Internal
public record MeasuredSamples(
    Topology topology,
    List<double[]> rows,
    List<BitSet> filled,
    List<String> names,
    Map<Integer, SampleKey> keys,
    @Nullable String description)
    implements CostSamples {
  private static final Pattern DRAWN = Pattern.compile("s\\d+ of ([0-9a-f]{13})");

  /** Samples without gaps. */
  public static MeasuredSamples of(Topology topology, List<double[]> rows, List<String> names) {
    return new MeasuredSamples(
        topology, rows, Collections.nCopies(rows.size(), new BitSet()), names, Map.of(), null);
  }

  /** The samples of a part of its graph. */
  public MeasuredSamples select(Subgraph part) {
    List<BitSet> kept = filled.stream().map(part::select).toList();
    return new MeasuredSamples(
        part.topology(), rows.stream().map(part::select).toList(), kept, names, keys, description);
  }

  @Override
  public int count() {
    return rows.size();
  }

  @Override
  public double[] costs(int k) {
    return rows.get(k).clone();
  }

  @Override
  public String name(int k) {
    return names.get(k);
  }

  @Override
  public SampleKey key(int k) {
    return Objects.requireNonNullElseGet(keys.get(k), () -> SampleKey.of(name(k)));
  }

  @Override
  public BitSet gaps(int k) {
    return (BitSet) filled.get(k).clone();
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
    return Optional.ofNullable(description);
  }
}
