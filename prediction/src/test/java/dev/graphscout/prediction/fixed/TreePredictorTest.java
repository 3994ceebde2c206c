package dev.graphscout.prediction.fixed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.provider.Predictor;
import java.util.List;
import org.junit.jupiter.api.Test;

class TreePredictorTest {
  // The tree a-b, a-c, c-d, numbered unlike any of the graphs.
  private static final Labels LABELS = Labels.of(List.of("d", "c", "b", "a"));
  private static final int[] PARENTS = {1, 3, 3, -1};

  private static String follow(String start, String... edges) {
    PlainKnownGraph known = new PlainKnownGraph(PlainKnownGraph.graph(edges), start);
    return String.join("", known.follow(new TreePredictor(known, LABELS, PARENTS)));
  }

  @Test
  void theCheapestChildComesFirstWithItsWholeSubtree() {
    assertThat(follow("a", "a b 2", "a c 1", "c d 9")).isEqualTo("acdb");
    assertThat(follow("a", "a b 1", "a c 2", "c d 9")).isEqualTo("abcd");
  }

  @Test
  void ofEqualChildrenTheLowerIndexOfTheRunComesFirst() {
    assertThat(follow("a", "a b 1", "a c 1", "c d 1")).isEqualTo("abcd");
    assertThat(follow("a", "a c 1", "a b 1", "c d 1")).isEqualTo("acdb");
  }

  @Test
  void aCheapEdgeOutsideTheTreeIsIgnored() {
    assertThat(follow("a", "a b 2", "a c 3", "c d 4", "a d 0", "b d 0")).isEqualTo("abcd");
  }

  @Test
  void anyVertexCanBeTheRoot() {
    assertThat(follow("c", "a b 2", "a c 1", "c d 9")).isEqualTo("cabd");
  }

  @Test
  void aStrangerOrAChildWithoutItsEdgeIsNeverAnswered() {
    assertThat(follow("a", "a x 0", "a b 1", "a c 2", "b d 1")).isEqualTo("abc");
  }

  @Test
  void theWalkGoesOnFromWhereTheSearcherStrayed() {
    Graph graph = PlainKnownGraph.graph("a b 1", "a c 2", "c d 9");
    PlainKnownGraph known = new PlainKnownGraph(graph, "a");
    Predictor predictor = new TreePredictor(known, LABELS, PARENTS);
    assertThat(known.label(predictor.next())).isEqualTo("b");
    known.explore(graph.labels().indexOf("c"));
    assertThat(known.follow(predictor)).containsExactly("a", "c", "d", "b");
  }
}
