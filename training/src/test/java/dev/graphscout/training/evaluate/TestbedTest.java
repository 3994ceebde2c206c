package dev.graphscout.training.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TestbedTest {
  @Test
  void noSampleIsExploredUntilAFigureIsAskedFor() {
    CostSamples source = Kit.samples(3, 7, 5);
    AtomicInteger draws = new AtomicInteger();
    CostSamples counted =
        Samples.of(
            source.topology(),
            source.count(),
            k -> {
              draws.incrementAndGet();
              return source.costs(k);
            });
    Testbed cases = Testbed.of(counted, 0, 1, 2);
    assertThat(cases.steps()).isEqualTo(5L * source.topology().vertexCount());
    assertThat(draws).hasValue(0);
    assertThat(cases.estimate(Algorithms.nearestNeighbor()).againstNn().mean()).isEqualTo(1);
    assertThat(draws).hasPositiveValue();
  }
}
