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
    List<TradeOff> tradeOffs =
        TradeOff.of(
            dataset,
            methods,
            results.stream().mapToInt(result -> result.size().vertices()).max().orElse(1));
    return new Studies(
        Stream.of(
                MatchedDifference.findings(matched),
                TradeOff.findings(tradeOffs),
                LearningCurve.findings(curves))
            .flatMap(List::stream)
            .toList(),
        matched,
        tradeOffs,
        curves);
  }
}
