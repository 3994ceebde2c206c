package dev.graphscout.training.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LearnersTest {
  @TempDir Path folder;

  private static double total(CostSamples samples, int[] order) {
    Strategy follow = Follow.tour(samples.topology().labels(), order);
    return IntStream.range(0, samples.count())
        .mapToDouble(k -> Explorer.cost(samples.graph(k), follow, 0))
        .sum();
  }

  private static int[] tour(CostSamples samples, TourLearner.Method method) {
    return TourLearner.defaults().tour(samples, method, 1).order();
  }

  @Property(seed = "1", tries = 80)
  void bothExactMethodsFindTheBestOfAllOrders(@ForAll long seed) {
    CostSamples samples = Kit.samples(seed, 7, 3);
    double best =
        Kit.orders(samples.topology().vertexCount()).stream()
            .mapToDouble(order -> total(samples, order))
            .min()
            .orElseThrow();
    assertThat(total(samples, tour(samples, TourLearner.Method.EXHAUSTIVE))).isEqualTo(best);
    assertThat(total(samples, tour(samples, TourLearner.Method.EXACT))).isEqualTo(best);
  }

  @Property(seed = "1", tries = 25)
  @net.jqwik.api.Tag("slow")
  void theSearchComesCloseToTheDynamicProgramAndNeverBeatsIt(@ForAll long seed) {
    CostSamples samples = Kit.samples(seed, 13, 4);
    double exact = total(samples, tour(samples, TourLearner.Method.EXACT));
    assertThat(total(samples, tour(samples, TourLearner.Method.SEARCH)))
        .isBetween(exact, 1.05 * exact);
  }

  @Property(seed = "1", tries = 80)
  void theTreeIsTheBestOfAllSpanningTrees(@ForAll long seed) {
    CostSamples samples = Kit.samples(seed, 6, 4);
    Topology topology = samples.topology();
    double[] sums = Samples.sums(samples);
    double best = Double.POSITIVE_INFINITY;
    for (int set = 0; set < 1 << sums.length; set++) {
      UnionFind joined = new UnionFind();
      int[] edges = BitSet.valueOf(new long[] {set}).stream().toArray();
      if (edges.length == topology.vertexCount() - 1
          && Arrays.stream(edges)
              .allMatch(e -> joined.union(topology.source(e), topology.target(e)))) {
        best = Math.min(best, Arrays.stream(edges).mapToDouble(e -> sums[e]).sum());
      }
    }
    assertThat(TreeLearner.defaults().learn(samples).card().empiricalCost() * 4).isEqualTo(best);
  }

  @Test
  void theSampleSizesAreThePapersAlsoWhereTheClassOverflows() {
    assertThat(PacBound.trees(10, 0.05).samples(1, 10)).isEqualTo(4422);
    assertThat(PacBound.tours(10, 0.05).samples(1, 10)).isEqualTo(3759);
    assertThat(PacBound.tours(10, 0.05).epsilon(3759, 10)).isBetween(0.999, 1.0);
    assertThat(PacBound.tours(100_000, 0.05).samples(1, 10)).isFinite();
  }

  @Test
  void theTreeLearnerKeepsItsPromiseOverManyTrials() {
    // Costs lie within half of 1, 1 and 1.5. The best tree weighs 2 on average, the others 2.5.
    Topology triangle =
        Graph.builder()
            .edge("a", "b", 1)
            .edge("b", "c", 1)
            .edge("a", "c", 1)
            .build()
            .listed()
            .topology();
    double[] means = {1, 1, 1.5};
    double epsilon = 0.4;
    double delta = 0.1;
    TreeLearner learner = new TreeLearner(Settings.defaults().with(null, 1, 1));
    IntUnaryOperator misses =
        count ->
            (int)
                IntStream.range(0, 300)
                    .filter(
                        trial -> {
                          CostSamples drawn =
                              Samples.of(
                                  triangle,
                                  count,
                                  k -> {
                                    SplittableRandom random = Seeds.stream(trial, k);
                                    return Arrays.stream(means)
                                        .map(mean -> mean + random.nextDouble(-0.5, 0.5))
                                        .toArray();
                                  });
                          return learner.minimiser(drawn).weightIn(triangle.withCosts(means))
                              > 2 + epsilon;
                        })
                    .count();
    assertThat(misses.applyAsInt((int) PacBound.trees(3, delta).samples(epsilon, 1.5)))
        .isLessThanOrEqualTo((int) (300 * delta));
    assertThat(misses.applyAsInt(1)).isGreaterThan((int) (300 * delta));
  }

  @Test
  void onlyAnExactLearnerWithAGivenBoundClaimsTheGuarantee() {
    CostSamples samples = Kit.samples(3, 7, 30);
    Settings bounded = new Settings("s", null, 1, 1, 0.05, 1000, line -> {}, true);
    assertThat(
            new TourLearner(bounded, TourLearner.Method.EXACT)
                .learn(samples)
                .card()
                .pac()
                .guaranteed())
        .isTrue();
    assertThat(
            new TourLearner(bounded, TourLearner.Method.SEARCH)
                .learn(samples)
                .card()
                .pac()
                .guaranteed())
        .isFalse();
    Card card = TreeLearner.defaults().learn(samples).card();
    assertThat(List.of(card.pac().guaranteed(), card.pac().etaMaxEstimated()))
        .containsExactly(false, true);
    assertThat(card.learningCurve()).extracting(Card.CurvePoint::samples).containsExactly(1, 4, 24);
    assertThat(card.validation().samples()).isEqualTo(6);
  }

  @Test
  void withoutTimeALearnerKeepsItsFirstFitAndNamesWhatItGaveUp() {
    CostSamples samples = Kit.samples(3, 7, 30);
    CostSamples training = HoldOut.of(samples).training();
    Deadline over = Deadline.after(Duration.ZERO);
    Card tour = TourLearner.defaults().learn(samples, over).card();
    Card tree = TreeLearner.defaults().learn(samples, over).card();
    assertThat(tour.empiricalCost())
        .isEqualTo(TourLearner.defaults().learn(training).card().empiricalCost());
    assertThat(tree.empiricalCost())
        .isEqualTo(TreeLearner.defaults().learn(training).card().empiricalCost());
    assertThat(tour.caveats())
        .contains(
            "the time did not suffice to solve the perfect tours and measure the error; raise"
                + " --time");
    for (Card late : List.of(tour, tree)) {
      assertThat(late.validation()).isNull();
      assertThat(late.pac()).isNull();
      assertThat(late.caveats())
          .contains(
              "the time did not suffice to train again on all the samples; raise --time",
              "the time did not suffice to validate the model; raise --time");
    }
  }

  @Test
  void aDeadlineThatIsMetChangesNothing() {
    CostSamples samples = Kit.samples(3, 7, 30);
    Deadline far = Deadline.after(Duration.ofDays(1));
    assertThat(TourLearner.defaults().learn(samples, far).card())
        .isEqualTo(TourLearner.defaults().learn(samples).card());
    assertThat(TreeLearner.defaults().learn(samples, far).card())
        .isEqualTo(TreeLearner.defaults().learn(samples).card());
  }

  @Test
  @Tag("slow")
  void threadsChangeNoModelAndATourServesEveryStart() throws IOException {
    CostSamples samples =
        Distribution.read(
                Kit.write(
                    folder,
                    "d.yaml",
                    "graph: {generate: street, size: 60}\ncosts: {kind: gamma, shape: 30}"),
                note -> {})
            .draw(10, 1);
    for (int threads : new int[] {1, 3}) {
      new TourLearner(Settings.defaults().with(null, 1, threads), TourLearner.Method.AUTO)
          .learn(samples)
          .save(folder.resolve("m" + threads));
    }
    assertThat(Files.mismatch(folder.resolve("m1"), folder.resolve("m3"))).isEqualTo(-1);
    Strategy follow = Follow.of(Model.load(folder.resolve("m1")));
    for (int start = 1; start < 60; start++) {
      assertThat(Explorer.cost(samples.graph(0), follow, start))
          .isCloseTo(Explorer.cost(samples.graph(0), follow, 0), withinPercentage(3));
    }
  }

  @Test
  void aMethodOverItsLimitNamesTheOneToUse() {
    assertThatThrownBy(
            () -> TourLearner.defaults().method(TourLearner.Method.EXHAUSTIVE).methodFor(11, 1))
        .hasMessageEndingWith("use --method exact");
    assertThatThrownBy(
            () -> TourLearner.defaults().method(TourLearner.Method.EXACT).methodFor(21, 1))
        .hasMessageEndingWith("use --method search");
  }

  @ParameterizedTest
  @CsvSource({"8, EXHAUSTIVE, 171950", "8, EXACT, 171950", "14, EXACT, 417315"})
  @Tag("slow")
  void seattlesExactTotalsAreMet(int hosts, TourLearner.Method method, double expected) {
    CostSamples samples = CostSamples.read(Kit.shared("data/samples/seattle-" + hosts + ".csv"));
    assertThat(total(samples, tour(samples, method))).isEqualTo(expected);
    assertThat(total(samples, tour(samples, TourLearner.Method.SEARCH)))
        .isLessThanOrEqualTo(1.02 * expected);
  }

  @Test
  @Tag("slow")
  void aModelKnownToLoseIsHardlyFollowed() {
    Model model =
        TourLearner.defaults()
            .learn(CostSamples.read(Kit.shared("data/samples/seattle-train.csv")));
    Testbed test =
        Testbed.of(CostSamples.read(Kit.shared("data/samples/seattle-test.csv")), 0, 1, 2);
    assertThat(model.card().validation().low()).isGreaterThan(1);
    assertThat(test.estimate(Robust.guarded(Follow.of(model))).againstNn().mean()).isLessThan(1.05);
  }
}
