package dev.graphscout.prediction.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TourPredictorTest {
  private static final Graph STAR = PlainKnownGraph.graph("a b 1", "a c 2", "a d 3");

  /** Follows a tour of one-letter labels, which the model numbers in its own way. */
  private static String follow(Graph graph, String start, String tour) {
    PlainKnownGraph known = new PlainKnownGraph(graph, start);
    Labels labels = Labels.of(List.of("z", "d", "c", "b", "a"));
    int[] order = Arrays.stream(tour.split("")).mapToInt(labels::indexOf).toArray();
    return String.join("", known.follow(new TourPredictor(known, labels, order)));
  }

  @Test
  void theTourIsFollowedByLabelWhateverItCosts() {
    assertThat(follow(STAR, "a", "adbc")).isEqualTo("adbc");
  }

  @Test
  void theTourIsRotatedToTheStart() {
    assertThat(follow(STAR, "a", "bcad")).isEqualTo("adbc");
  }

  @Test
  void aVertexWaitsUntilItIsOnTheFrontier() {
    assertThat(follow(PlainKnownGraph.graph("a b 1", "b c 1", "a d 1"), "a", "acbd"))
        .isEqualTo("abcd");
  }

  @Test
  void verticesThatOnlyOneSideHasAreNeverAnswered() {
    assertThat(follow(PlainKnownGraph.graph("a x 1", "a b 2", "a c 3", "a d 4"), "a", "azcb"))
        .isEqualTo("acb");
  }

  @Test
  void anAnswerStandsUntilItsVertexIsExplored() {
    PlainKnownGraph known = new PlainKnownGraph(STAR, "a");
    Predictor predictor = new TourPredictor(known, STAR.labels(), new int[] {0, 3, 2, 1});
    assertThat(predictor.next()).isEqualTo(3);
    known.explore(2);
    assertThat(predictor.next()).isEqualTo(3);
    known.explore(3);
    assertThat(predictor.next()).isEqualTo(1);
  }

  @Property(seed = "1", tries = 100)
  void theAnswerIsTheEarliestFrontierVertexWhereverTheSearcherWent(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 15);
    SplittableRandom random = Seeds.stream(seed, 1);
    int[] order = Seeds.permutation(graph.vertexCount(), random);
    PlainKnownGraph known = new PlainKnownGraph(graph, graph.label(order[0]));
    Predictor predictor = new TourPredictor(known, graph.labels(), order);
    while (known.frontierSize() > 0) {
      int[] frontier = Arrays.stream(order).filter(known::isFrontier).toArray();
      if (random.nextBoolean()) {
        assertThat(predictor.next()).isEqualTo(frontier[0]);
      }
      known.explore(frontier[random.nextInt(frontier.length)]);
    }
  }
}
