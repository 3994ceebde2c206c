package dev.graphscout.prediction.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Figures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far predicted costs lie from the true ones.
 *
 * @param mean the mean absolute error of an edge, in the unit of the costs
 * @param trueMean the mean true cost of the same edges
 * @param coverage their share of the open edges that were measured
 */
@Internal
public record CostError(
    @JsonProperty("costError") double mean,
    @JsonIgnore double trueMean,
    @JsonProperty("costCoverage") double coverage) {
  /** The mean of the errors of some instances, if any has one. */
  public static Optional<CostError> meanOf(Stream<@Nullable CostError> errors) {
    List<CostError> known = errors.filter(Objects::nonNull).toList();
    return known.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CostError(
                known.stream().mapToDouble(CostError::mean).sum() / known.size(),
                known.stream().mapToDouble(CostError::trueMean).sum() / known.size(),
                known.stream().mapToDouble(CostError::coverage).sum() / known.size()));
  }

  /** The error as a share of the true costs; absent if those are all 0. */
  @JsonProperty("relativeCostError")
  public @Nullable Double relative() {
    return trueMean > 0 ? Double.valueOf(mean / trueMean) : null;
  }

  /** The error in words that can end a sentence. */
  public String explain() {
    return describe()
        + " for each edge"
        + (coverage < 1
            ? ", on the "
                + Figures.share(coverage)
                + " of the open edges that have a predicted cost"
            : "");
  }

  /** Both figures, as in {@code 12.5 (8.1%)}. */
  public String describe() {
    Double share = relative();
    return Figures.cost(mean) + (share == null ? "" : " (" + Figures.percent(share) + ")");
  }
}
