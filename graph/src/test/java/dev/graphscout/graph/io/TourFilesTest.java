package dev.graphscout.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TourFilesTest {
  private static final Labels LABELS = Labels.of(List.of("x", "y y", "=z"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y y\n=z\nx\n",
        "1\n2\n0\n1\n",
        "label\n# best\n\"y y\"\r\n=z\r\n\r\nx",
        "TYPE: TOUR\nTOUR_SECTION\n2 3\n1\n-1\nEOF\n"
      })
  void readsEachFormAndSurvivesItsMutations(String text) {
    assertThat(TourFiles.read(Kit.write(folder, "t", text), LABELS)).containsExactly(1, 2, 0);
    Kit.fuzz(
        folder,
        "t",
        text,
        300,
        file -> assertThat(TourFiles.read(file, LABELS)).containsExactlyInAnyOrder(0, 1, 2));
  }

  @ParameterizedTest
  @CsvSource({
    "x/q/=z, line 2: 'q' is not a vertex",
    "x/=z/=z, line 3: '=z' appears twice",
    "x/=z, lacks 'y y'"
  })
  void refusesATourOfSomethingElse(String lines, String message) {
    assertThatThrownBy(
            () -> TourFiles.read(Kit.write(folder, "t", lines.replace('/', '\n')), LABELS))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.tour", "t.txt"})
  void writtenToursReadBackWhateverTheLabels(String name) {
    for (Labels labels :
        List.of(LABELS, Labels.numbered(0, 3), Labels.of(List.of("3", "1", "2")))) {
      TourFiles.write(folder.resolve(name), labels, new int[] {2, 0, 1});
      assertThat(TourFiles.read(folder.resolve(name), labels)).containsExactly(2, 0, 1);
    }
  }

  @Test
  void tsplibsOptimalToursHaveThePublishedLengths() throws IOException {
    int checked = 0;
    for (String line : Files.readAllLines(Kit.shared("expected/tsplib.csv"))) {
      String[] cells = line.split(",");
      Path file = Kit.shared("data/tsplib").resolve(cells[0] + ".opt.tour");
      if (Files.exists(file)) {
        Graph graph = GraphFiles.read(file.resolveSibling(cells[0] + ".tsp"));
        int[] tour = TourFiles.read(file, graph.labels());
        assertThat(
                IntStream.range(0, tour.length)
                    .mapToDouble(i -> graph.costBetween(tour[i], tour[(i + 1) % tour.length]))
                    .sum())
            .as(cells[0])
            .isEqualTo(Double.parseDouble(cells[2]));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D, 140", "CEIL_2D, 142", "ATT, 46"})
  void aTsplibTourHasItsLengthOnItsInstance(String type, double length) {
    // A rectangle of 30.2 by 40, whose corners are listed crosswise.
    String corners = "\nNODE_COORD_SECTION\n1 0 0\n2 30.2 40\n3 30.2 0\n4 0 40\nEOF\n";
    Graph graph =
        GraphFiles.read(
            Kit.write(folder, "box.tsp", "DIMENSION : 4\nEDGE_WEIGHT_TYPE : " + type + corners));
    Path file =
        Kit.write(
            folder,
            "box.opt.tour",
            "NAME : box\nTYPE : TOUR\nDIMENSION : 4\nTOUR_SECTION\n1\n3\n2\n4\n-1\n");
    int[] tour = TourFiles.read(file, graph.labels());
    assertThat(tour).containsExactly(0, 2, 1, 3);
    assertThat(Kit.length(Kit.closure(graph), tour)).isEqualTo(length);
  }

  @Test
  void withDriftATourKeepsTheVerticesThatAreLeft() {
    Path labelled = Kit.write(folder, "labels", "=z\ngone\nx\n");
    assertThat(TourReader.read(labelled, LABELS, true)).containsExactly(2, 0);
    assertThat(TourReader.labels(labelled)).containsExactly("=z", "gone", "x");
    assertThat(TourReader.mayHoldPositions(labelled)).isFalse();
    Path numbered = Kit.write(folder, "numbers", "2\n0\n1\n");
    assertThat(TourReader.mayHoldPositions(numbered)).isTrue();
    assertThatThrownBy(() -> TourReader.read(numbered, Labels.numbered(1, 3), true))
        .hasMessageContaining("could be positions");
  }
}
