package dev.graphscout.experiment.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.graphscout.experiment.plan.Dataset;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the studies that a config asks for found on one dataset.
 *
 * @param findings the main ones, as sentences
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Studies(
    List<String> findings,
    List<MatchedDifference> matched,
    List<TradeOff> tradeOffs,
    List<LearningCurve> learningCurves) {
  static Studies of(Dataset dataset, List<Result> results, List<MethodRuns> methods) {
    List<LearningCurve> curves = LearningCurve.of(results);
    List<MatchedDifference> matched = MatchedDifference.of(dataset.instances(), methods);
    return new Studies(
        Stream.concat(
                MatchedDifference.findings(matched).stream(),
                LearningCurve.findings(curves).stream())
            .toList(),
        matched,
        TradeOff.of(
            dataset,
            methods,
            results.stream().mapToInt(result -> result.size().vertices()).max().orElse(1)),
        curves);
  }
}
